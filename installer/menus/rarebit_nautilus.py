"""Rarebit's entries in the right-click menu of Nautilus. Needs nautilus-python."""

from pathlib import Path
from typing import Any

from gi.repository import Gio, GObject, Nautilus

# Thunar's entries already hold the translated names, the types and the program's path.
ENTRIES = Path(__file__).resolve().parents[2] / "Thunar" / "sendto"


class RarebitMenu(GObject.GObject, Nautilus.MenuProvider):
    def get_file_items(self, *arguments: Any) -> list[Any]:
        files = arguments[-1]  # Before Nautilus 43, a window comes first.
        items = []
        for action in ("extract-here", "extract-to", "test"):
            entry = Gio.DesktopAppInfo.new_from_filename(str(ENTRIES / f"rarebit-{action}.desktop"))
            if files and all(file.get_mime_type() in entry.get_supported_types() for file in files):
                item = Nautilus.MenuItem(name=f"Rarebit::{action}", label=entry.get_name())
                item.connect("activate", self.launch, entry, files)
                items.append(item)
        return items

    @staticmethod
    def launch(_item: Any, entry: Any, files: list[Any]) -> None:
        entry.launch([file.get_location() for file in files], None)
