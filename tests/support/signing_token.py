"""SoftHSM2 tokens, each in a folder of the test's own."""

import shutil
import subprocess
from contextlib import contextmanager
from pathlib import Path

import pytest
from cryptography.hazmat.primitives import serialization

PIN = "2468"


def softhsm_module():
    pytest.importorskip("pkcs11", reason='the "pkcs11" extra is not installed')
    if tool := shutil.which("softhsm2-util"):
        module = Path(tool).resolve().parents[1] / "lib/softhsm/libsofthsm2.so"
        if module.exists():
            return module
    pytest.skip("SoftHSM2 is not installed")


@contextmanager
def token_store(folder):
    """Within it, the module sees only the tokens in `folder`."""
    (folder / "tokens").mkdir(exist_ok=True)
    settings = folder / "softhsm2.conf"
    settings.write_text(f"directories.tokendir = {folder / 'tokens'}\nlog.level = ERROR\n")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SOFTHSM2_CONF", str(settings))
        yield


def make_token(label, keys, tie="ID"):
    """`keys` are those of `make_key`, by label. Each certificate shares `tie` with its key."""
    import pkcs11
    from pkcs11.util.x509 import decode_x509_certificate

    _softhsm("--init-token", "--free", "--label", label, "--so-pin", "13579")
    for name, key in keys.items():
        file = key.bare_key_file()
        _softhsm("--import", file, "--token", label, "--label", name, "--id", name.encode().hex())
    module = str(softhsm_module())
    with pkcs11.lib(module).get_token(token_label=label).open(rw=True, user_pin=PIN) as session:
        for name, key in keys.items() if tie else ():
            der = key.certificate.public_bytes(serialization.Encoding.DER)
            shared = name.encode() if tie == "ID" else name
            place = {pkcs11.Attribute.TOKEN: True, pkcs11.Attribute[tie]: shared}
            session.create_object(decode_x509_certificate(der) | place)
    pkcs11.unload(module)


def _softhsm(*words):
    subprocess.run(["softhsm2-util", *words, "--pin", PIN], check=True, capture_output=True)
