import pytest

from fatiguecheck.errors import InputError
from fatiguecheck.rulebook.rulebook import open_rulebook
from fatiguecheck.submission.named_files import with_data_files

HEAD = "format: 1\ncomponent: {id: girder, revision: 1.10}\nstandards: [en1993-1-9@2005]\n"


def test_the_files_of_a_table_are_found_beside_an_unquoted_revision(tmp_path):
    (tmp_path / "part.yaml").write_text(HEAD + "locations: {file: welds.csv}\n")
    (tmp_path / "welds.csv").write_text("id,loading.normal.spectrum.file\ntoe,load.csv\n")
    (tmp_path / "load.csv").write_text("range [MPa],cycles\n50,1000\n")
    _, files = with_data_files(tmp_path / "part.yaml", open_rulebook())
    assert [file.name for file in files] == ["welds.csv", "load.csv"]


def test_a_file_outside_the_folder_is_refused(tmp_path):
    (tmp_path / "in").mkdir()
    (tmp_path / "load.csv").write_text("range [MPa],cycles\n50,1000\n")
    (tmp_path / "in/part.yaml").write_text(HEAD + "locations: [{loading: {normal: {spectrum: {file: ../load.csv}}}}]\n")
    with pytest.raises(InputError, match="outside"):
        with_data_files(tmp_path / "in/part.yaml", open_rulebook())
