"""Reading requests and handing out files, for the API and the pages alike."""

import re
from dataclasses import dataclass, field
from typing import Annotated

from fastapi import Depends, Request, Response

from fatiguecheck.service.context import Service
from fatiguecheck.service.refusal import Refusal
from fatiguecheck.service.uploads import MAX_FILES, Upload

MAX_FIELDS = 5000
MAX_CURSOR = 2**31 - 1


async def _service(request: Request) -> Service:
    service: Service = request.app.state.service
    return service


Instance = Annotated[Service, Depends(_service)]


@dataclass
class Form:
    fields: list[tuple[str, str]] = field(default_factory=list)
    files: list[tuple[str, str, bytes]] = field(default_factory=list)
    """The field's name, the file's name and its content."""

    def __getitem__(self, name: str) -> str:
        """Empty if absent."""
        return next(iter(self.all(name)), "")

    def all(self, name: str) -> list[str]:
        return [value for key, value in self.fields if key == name]

    def split(self, name: str) -> tuple[tuple[str, bytes] | None, list[tuple[str, bytes]]]:
        """The one file of that field, and all the others."""
        own = [(file, content) for key, file, content in self.files if key == name]
        if len(own) > 1:
            raise Refusal(422, f"send one `{name}` at a time, and data files as `files`")
        return own[0] if own else None, [(file, content) for key, file, content in self.files if key != name]

    def report(self) -> tuple[bytes, list[tuple[str, bytes]]]:
        file, data_files = self.split("report")
        if file is None:
            raise Refusal(422, "there is no `report`: send the PDF as a file")
        return file[1], data_files

    def upload(self) -> Upload:
        file, data_files = self.split("submission")
        if file:
            return Upload.of(*file, data_files)
        if not self["submission"].strip():
            raise Refusal(422, "there is no `submission`: send it as a file or as text")
        return Upload.of_text(self["submission"], data_files)


async def read_form(request: Request, *, small: bool = False) -> Form:
    """`small` is for those who have not logged in: a few short fields and no files."""
    size = 4096 if small else request.app.state.service.max_body
    files, fields = (0, 10) if small else (MAX_FILES + 1, MAX_FIELDS)
    form = Form()
    async with request.form(max_files=files, max_fields=fields, max_part_size=size) as parts:
        for name, part in parts.multi_items():
            if isinstance(part, str):
                form.fields.append((name, part))
            elif part.filename:  # a browser sends a nameless part when no file was chosen
                form.files.append((name, part.filename, await part.read()))
    return form


def media_type(request: Request) -> str:
    return request.headers.get("content-type", "").partition(";")[0].strip().lower()


def download(content: bytes, name: str, kind: str = "application/octet-stream") -> Response:
    name = re.sub(r"[^A-Za-z0-9._-]+", "-", name)[-120:]
    return Response(content, media_type=kind, headers={"Content-Disposition": f'attachment; filename="{name}"'})
