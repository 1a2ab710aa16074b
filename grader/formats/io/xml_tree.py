"""The XML inside office files."""

import zipfile
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from grader.errors import InputError, Place
from grader.formats.io.archives import MAX_UNPACKED_BYTES, read_entry
from grader.messages import Message


def read_xml(archive: zipfile.ZipFile, name: str, file: str, limit: int = MAX_UNPACKED_BYTES) -> Element:
    """Tags and attributes lose their namespaces. A part that is not there is an empty element."""
    if name not in archive.namelist():
        return Element("")
    data = read_entry(archive, archive.getinfo(name), file, limit)
    damaged = InputError(Message("input.bad_zip"), Place(file))
    if b"<!DOCTYPE" in data.replace(b"\0", b""):  # No office program declares entities, and they can explode.
        raise damaged
    try:
        root = ElementTree.fromstring(data)
    except (ElementTree.ParseError, LookupError):
        raise damaged from None
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
        element.attrib = {key.rpartition("}")[2]: value for key, value in element.attrib.items()}
    return root
