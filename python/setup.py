"""Builds Finback's jars with Maven, and puts them in the package."""

import shutil
import subprocess
import zipfile
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py

CHECKOUT = Path(__file__).resolve().parent.parent


def rename_openblas(jar: Path) -> None:
    """Linux would bind us to NumPy's OpenBLAS if that has the same name, and it may lack functions that we call."""
    private = jar.with_name(jar.stem + "-private.jar")
    with zipfile.ZipFile(jar) as shared, zipfile.ZipFile(private, "w", zipfile.ZIP_DEFLATED) as renamed:
        for entry in shared.infolist():
            renamed.writestr(entry, shared.read(entry).replace(b"\0libopenblas.so.0\0", b"\0libfinbblas.so.0\0"))
    jar.unlink()


class BuildWithJars(build_py):  # type: ignore[misc]
    def run(self) -> None:
        maven = shutil.which("mvn")
        if maven is None or not (CHECKOUT / "pom.xml").exists():
            raise SystemExit(
                "Building Finback needs its whole repository, Maven and JDK 17 or later; a wheel does not."
            )
        package = Path(self.build_lib).resolve() / "finback"
        shutil.rmtree(package, ignore_errors=True)
        super().run()
        # An editable install takes the package from the sources.
        library = (CHECKOUT / "python/src/finback" if self.editable_mode else package) / "lib"
        shutil.rmtree(library, ignore_errors=True)
        options = ["--batch-mode", "--quiet", "-Dquick", "-Dmaven.test.skip=true", f"-Dlauncher.lib={library}"]
        subprocess.run([maven, *options, "--projects", "cli", "--also-make", "package"], cwd=CHECKOUT, check=True)
        shutil.copy(CHECKOUT / "cli/src/main/dist/bin/jvm.options", library)
        for jar in list(library.glob("openblas-*-linux-*.jar")):
            rename_openblas(jar)


setup(cmdclass={"build_py": BuildWithJars})
