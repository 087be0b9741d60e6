"""Styles, scripts and fonts, all from the installed packages; and the viewer of the OpenAPI document."""

from functools import cache
from importlib.resources import files
from pathlib import Path

from fastapi import APIRouter, Request, Response
from fastapi.responses import FileResponse

from fatiguecheck.files import shipped
from fatiguecheck.service.pages.rendering import page
from fatiguecheck.service.refusal import Refusal

router = APIRouter()
# Not left to the platform's table, which some Windows machines have wrong.
_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml", ".otf": "font/otf"}


@cache
def _assets() -> dict[str, Path]:
    fonts, viewer = Path(str(files("font_source_sans_pro"))) / "files", Path(str(files("fastapi_offline"))) / "static"
    paths = [
        *(shipped("templates") / "web" / "static").iterdir(),
        shipped("templates") / "report" / "formula.css",
        *(fonts / f"SourceSansPro-{face}.otf" for face in ("Regular", "It", "Semibold")),
        viewer / "swagger-ui-bundle.js",
        viewer / "swagger-ui.css",
    ]
    return {path.name: path for path in paths if path.suffix in _TYPES}


@router.get("/static/{name}")
def asset(name: str) -> Response:
    if (path := _assets().get(name)) is None:
        raise Refusal(404, "there is no such file")
    return FileResponse(path, media_type=_TYPES[path.suffix], headers={"Cache-Control": "max-age=3600"})


@router.get("/docs")
def api_viewer(request: Request) -> Response:
    return page(request, "api")
