# Copyright 2026 The boilersuite Authors.
# SPDX-License-Identifier: Apache-2.0

"""Builds the package that pre-commit installs. It is so small that no build tool has to be downloaded for it."""

import json
import os
import zipfile


def build_wheel(wheel_directory, config_settings=None, metadata_directory=None):
    with open("package.json", encoding="utf-8") as manifest:
        version = json.load(manifest)["version"]
    name = f"boilersuite_hook-{version}"
    files = {
        "METADATA": f"Metadata-Version: 2.1\nName: boilersuite-hook\nVersion: {version}\nRequires-Dist: boilersuite=={version}\n",
        "WHEEL": "Wheel-Version: 1.0\nGenerator: boilersuite\nRoot-Is-Purelib: true\nTag: py3-none-any\n",
    }
    files["RECORD"] = "".join(f"{name}.dist-info/{file},,\n" for file in [*files, "RECORD"])
    wheel = f"{name}-py3-none-any.whl"
    with zipfile.ZipFile(os.path.join(wheel_directory, wheel), "w") as archive:
        for file, text in files.items():
            archive.writestr(f"{name}.dist-info/{file}", text)
    return wheel
