"""Finds a Chrome or Chromium for the browser tests. Run as a module, it installs one if there is none."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import sync_playwright

# The headless shell is Chromium without its windows, and the lightest of these.
NAMES = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")
PLACES = (
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    *(
        f"{os.environ.get(folder, '')}/Google/Chrome/Application/chrome.exe"
        for folder in ("PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA")
    ),
)
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
# No name resolves, so a stray request is noted by the test and goes nowhere.
QUIET += ["--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]
# Without a graphics card, Chromium would emulate one, which is several times slower than drawing directly.
NO_GPU = ["--disable-gpu", "--disable-gpu-rasterization", "--disable-software-rasterizer"]
# Each new profile would build the address bar's pop-ups, at a quarter of a short test's cost.
UNWANTED = ["WebUIOmniboxPopup", "WebUIOmniboxAimPopup"]
# The last such flag replaces Playwright's own, so those of its entries that bear on these tests are repeated.
UNWANTED += ["AvoidUnnecessaryBeforeUnloadCheckSync", "DestroyProfileOnBrowserClose", "HttpsUpgrades", "PaintHolding"]
UNWANTED += ["AimEnabled", "MediaRouter", "NetworkTimeServiceQuerying", "OptimizationHints", "PreconnectToSearch"]


def find(playwright):
    """The variable MINTRI_BROWSER names one that is elsewhere."""
    paths = [os.environ.get("MINTRI_BROWSER"), *map(shutil.which, NAMES), *PLACES, playwright.chromium.executable_path]
    return next((path for path in paths if path and Path(path).is_file()), None)


def launch(playwright):
    if not (path := find(playwright)):
        raise RuntimeError("The browser tests need Chrome or Chromium. `python run.py test` installs one.")
    flags = [*QUIET, *NO_GPU, f"--disable-features={','.join(UNWANTED)}"]
    return playwright.chromium.launch(executable_path=path, args=flags)


def install():
    if shutil.which("apt-get") and hasattr(os, "geteuid") and os.geteuid() == 0:
        quietly = {"env": os.environ | {"DEBIAN_FRONTEND": "noninteractive"}, "stdout": subprocess.DEVNULL}
        subprocess.run(["apt-get", "update", "-qq"], **quietly)
        packages = ["chromium-headless-shell", "fonts-dejavu-core"]
        if not subprocess.run(["apt-get", "install", "-y", "-qq", *packages], **quietly).returncode:
            return
    subprocess.run([sys.executable, "-m", "playwright", "install", "chromium"], check=True)


if __name__ == "__main__":
    with sync_playwright() as playwright:
        if not find(playwright):
            print("Installing Chromium for the browser tests.", flush=True)
            install()
