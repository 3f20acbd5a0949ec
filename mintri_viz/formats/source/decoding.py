"""From bytes to text with plain line ends."""

import codecs
import re

from mintri_viz.core.errors import InputError
from mintri_viz.formats.draft import Draft
from mintri_viz.formats.errors import at_offset, quoted

ENCODINGS = {
    **{"cp1252": "Western", "mac_roman": "Western, Mac", "cp850": "Western, DOS", "cp1250": "Central European"},
    **{"iso8859_2": "Central European", "cp1257": "Baltic", "cp1254": "Turkish", "cp1251": "Cyrillic"},
    **{"koi8_r": "Cyrillic", "cp1253": "Greek", "cp1255": "Hebrew", "cp1256": "Arabic", "cp874": "Thai"},
    **{"cp932": "Japanese", "gb18030": "Simplified Chinese", "big5": "Traditional Chinese", "cp949": "Korean"},
}
"""Code pages to offer where the guess is wrong. Any of Python's text encodings may be given."""

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_OTHER_FILES = {
    b"\x89PNG": "a PNG image",
    b"\xff\xd8\xff": "a JPEG image",
    b"GIF87a": "a GIF image",
    b"GIF89a": "a GIF image",
    b"%PDF-": "a PDF document",
    b"{\\rtf": "a rich-text document; save it as plain text",
    b"\xd0\xcf\x11\xe0": "an old or password-protected Office file; save it as xlsx or CSV",
    b"7z\xbc\xaf": "a 7z archive; unpack it first",
    b"Rar!\x1a": "a RAR archive; unpack it first",
    b"\x28\xb5\x2f\xfd": "a Zstandard archive; unpack it first",
    b"MATLAB 5.0": "a MATLAB file; use its Matrix Market version",
    b"version https://git-lfs": "a Git LFS pointer; download the file that it stands for",
}
_STRAY_BYTE = re.compile("[\udc80-\udcff]++")
_MOST_STRAY_BYTES = 100_000
_CODE_FENCE = re.compile(r"\s*+```[\w-]*+[ \t]*+$", re.MULTILINE)
_DECLARED = re.compile(rb"""\s*<\?xml[^>]{0,100}encoding=["']([\w-]{1,30})""")
_CONTROLS = [chr(code) for code in (*range(9), *range(14, 26), *range(27, 32))]
_LINE_ENDS = ("\r\r\n", "\r\n", "\r", "\x85", "\u2028", "\u2029", "\f")
_CODE_PAGES = ("cp1252", "cp1250", "cp1251", "cp1253", "mac_roman", "cp850", "cp932", "gb18030", "big5", "cp949")
# What Western text does not hold: a long run of accents, a sign inside a word, or a capital after a small letter.
_NOT_WESTERN = re.compile(
    r"[À-ÿ]{4}|\b[À-ÿ]{3}\b|[a-z][À-ÖØ-ÞŠŒŽŸ]|[‚ƒ†‡ˆ‰˜¡-©¬¯±³¶¸¹¼-¾][^\W\d]|[^\W\d][‚ƒ„†‡ˆ‰˜¡-©¬¯±³¶¸¹¼-¿]"
)


def decode(content: bytes, encoding: str | None, draft: Draft) -> str:
    for signature, kind in _OTHER_FILES.items():
        if content.startswith(signature):
            raise InputError(f"This is not a graph file. It is {kind}.")
    if encoding := encoding or _wide_encoding(content):
        return _decoded(content, encoding)
    try:
        return content.decode()
    except UnicodeDecodeError:
        pass
    if b"\0" in content:
        raise InputError("This is not a graph file. It holds binary data.")
    if (declared := _DECLARED.match(content)) and not declared[1].lower().startswith(b"utf"):
        return _decoded(content, declared[1].decode())
    content = content.removeprefix(codecs.BOM_UTF8)
    if _is_mostly_utf8(content):
        draft.note("The file is UTF-8 but for some bytes. Read those as cp1252.")
        return _STRAY_BYTE.sub(_as_western, content.decode(errors="surrogateescape"))
    encoding = _code_page(content)
    draft.guessed_encoding = encoding
    draft.note(f"The file is not UTF-8. Read it as {encoding}; if names look wrong, choose another encoding.")
    try:
        return content.decode(encoding)
    except UnicodeDecodeError:
        # Replacing a byte could merge two names, so it is spelt out.
        return content.decode(encoding, "backslashreplace")


def tidy(text: str) -> str:
    text = text.replace("\ufeff", "").replace("\u200b", "").rstrip("\x1a")
    for line_end in _LINE_ENDS:
        if line_end[0] in text:  # one character is found many times faster than two
            text = text.replace(line_end, "\n")
    for control in _CONTROLS:
        if control in text:
            raise at_offset(text, text.index(control), "this is binary data, not a graph file.")
    if fence := _CODE_FENCE.match(text):
        text = "\n" * fence[0].count("\n") + text[fence.end() :].rstrip().removesuffix("```")
    if not text or text.isspace():
        raise InputError("The file is empty.")
    return text if text.isascii() else text.encode(errors="backslashreplace").decode()


def _decoded(content: bytes, encoding: str) -> str:
    try:
        # Punycode and its kin are codecs too, but for host names, and take quadratic time.
        if codecs.lookup(encoding).name not in ("punycode", "idna"):
            return content.decode(encoding)
    except UnicodeDecodeError as error:
        raise InputError(f"The file is not valid {encoding}, at byte {error.start:,}.") from None
    except (LookupError, ValueError):
        pass
    raise InputError(f"There is no text encoding called {quoted(encoding)}.")


def _wide_encoding(content: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    even, odd = content[0:2000:2].count(0), content[1:2000:2].count(0)
    if max(even, odd) > 4 * min(even, odd) + len(content[:2000]) // 16 and len(content) % 2 == 0:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _is_mostly_utf8(content: bytes) -> bool:
    """As it is after an edit in an old program. Text in a code page is valid UTF-8 only here and there."""
    letters = len(lenient := content.decode(errors="ignore")) - len(lenient.encode("ascii", "ignore"))
    strays = len(content) - len(lenient.encode())
    return 2 * strays <= letters and strays <= _MOST_STRAY_BYTES


def _as_western(strays: re.Match[str]) -> str:
    return strays[0].encode(errors="surrogateescape").decode("cp1252", "backslashreplace")


def _code_page(content: bytes) -> str:
    start = re.search(rb"[\x80-\xff]", content)
    window = content[max(0, start.start() - 100) if start else 0 :][:200_000]
    sample = b" ".join(word for word in re.split(rb'[\s,;"]+', window) if not word.isascii())[:20_000]
    western = sample.decode("cp1252", "replace")
    if "\ufffd" not in western and not _NOT_WESTERN.search(western):
        return "cp1252"
    from charset_normalizer import from_bytes

    best = from_bytes(sample, cp_isolation=list(_CODE_PAGES), threshold=1.0).best()
    return best.encoding if best else "cp1252"
