"""The app in a process of its own, on a free port of the loopback interface."""

import socket
import subprocess
import sys
import tempfile
import time
import urllib.request
from contextlib import suppress
from pathlib import Path

import psutil


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


class Server:
    def __init__(self, *arguments, command=(sys.executable, "-m", "mintri_viz"), prefix="", cwd=None, env=None):
        self.port = free_port()
        self.url = f"http://127.0.0.1:{self.port}/{prefix}"
        self.command = [*command, *map(str, arguments), "--host", "127.0.0.1", "--port", str(self.port), "--no-browser"]
        self.command += ["--no-warm-up"] + ["--prefix", prefix] * bool(prefix)
        self.settings = {"cwd": cwd, "env": env}

    def start(self):
        self.folder = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        self.log_path = Path(self.folder.name, "log")
        with self.log_path.open("wb") as log:
            self.process = subprocess.Popen(self.command, stdout=log, stderr=log, **self.settings)
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        for _ in range(1200):
            try:
                direct.open(f"{self.url}_stcore/health", timeout=5).close()
                return self
            except OSError:
                assert self.process.poll() is None, self.log
                time.sleep(0.1)
        self.stop()
        raise TimeoutError("The app did not start.")

    @property
    def log(self):
        return self.log_path.read_text("utf-8", "replace")

    def stop(self):
        """The command may be a launcher, so its children are ended too."""
        with suppress(psutil.Error):
            for child in psutil.Process(self.process.pid).children() if self.process.poll() is None else ():
                child.terminate()
        self.process.terminate()
        try:
            self.process.wait(15)
        except subprocess.TimeoutExpired:
            self.process.kill()
            self.process.wait()
        self.folder.cleanup()

    __enter__ = start

    def __exit__(self, *_):
        self.stop()
