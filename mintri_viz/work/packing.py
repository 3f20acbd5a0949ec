"""JSON as short text that needs no escaping, for links and for the browser's storage."""

import base64
import binascii
import json
import zlib

from mintri_viz.core.errors import InputError, LimitError

MAX_UNPACKED = 8_000_000


def deflated(value: object) -> str:
    """Compact JSON, compressed by zlib and in URL-safe base64."""
    packed = zlib.compress(json.dumps(value, separators=(",", ":")).encode(), 6)
    return base64.urlsafe_b64encode(packed).decode().rstrip("=")


def inflated(code: str, most: int = MAX_UNPACKED) -> bytes:
    """The JSON text, of at most so many bytes."""
    inflater = zlib.decompressobj()
    try:
        content = inflater.decompress(base64.urlsafe_b64decode(code.encode("ascii") + b"=="), most + 1)
    except (UnicodeError, binascii.Error, zlib.error):
        raise InputError("The link is damaged: it was changed or cut short on its way.") from None
    if len(content) > most:
        raise LimitError(f"The link unpacks to more than the limit of {most // 10**6} MB.")
    if not inflater.eof:
        raise InputError("The link is cut short. Copy all of it, or ask for the saved file.")
    return content
