import os

from cuteforce import _command


def test_without_the_launcher_the_large_model_is_on_the_class_path(tmp_path, monkeypatch):
    monkeypatch.setattr(_command, "_HERE", tmp_path)
    jar, large = tmp_path / "_dist/cuteforce.jar", tmp_path / "_dist/large/onnxruntime.jar"
    assert _command._start(packaged=True) == ["-jar", str(jar)]

    large.parent.mkdir(parents=True)
    large.touch()
    assert _command._start(packaged=True) == [
        f"@{tmp_path / '_dist/bin/jvm.args'}",
        "-cp",
        f"{jar}{os.pathsep}{large}",
        "org.cuteforce.cli.Main",
    ]
