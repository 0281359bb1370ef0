"""The command line of the program that the package carries."""

import os
import subprocess
import sys

from ._program import CertichernError, carried_command, environment


def main() -> int:
    try:
        terminal = sys.stderr.isatty() and os.environ.get("TERM", "dumb") != "dumb"
        command = carried_command(terminal) + sys.argv[1:]
        if os.name != "posix":
            return subprocess.call(command)
        # In place of this process, so that signals reach the program.
        os.execve(command[0], command, environment())
    except (CertichernError, OSError) as error:
        print(f"certichern: {error}", file=sys.stderr)
        return 70


if __name__ == "__main__":
    sys.exit(main())
