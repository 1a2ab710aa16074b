#!/usr/bin/env bash
# Installs the committed project from a wheel, from a git URL, and with the lowest versions that it declares. Each time
# it runs every command outside the checkout, without a usable home folder and on an ASCII terminal.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

python3 -m venv venv
git clone -q "$checkout" clone
venv/bin/pip wheel -q --no-deps -w wheel ./clone
venv/bin/python - > lowest.txt <<'END'
import tomllib
with open("clone/pyproject.toml", "rb") as file:
    for dependency in tomllib.load(file)["project"]["dependencies"]:
        assert ">=" in dependency, f"{dependency} has no lower bound"
        print(dependency.replace(">=", "==", 1))
END
rm -rf clone

grade() { HOME=/dev/null/none XDG_CACHE_HOME='' LC_ALL=C PYTHONIOENCODING=ascii "$scratch/venv/bin/grade" "$@"; }

# Some dependencies load only on demand: python-calamine for a workbook, and sympy where floats lose the digits of a
# formula.
try_rare_answers() {
  mkdir -p rare/exams rare/rubrics
  echo '{format: 1, title: Rare, givens: {a: 201.168 m}, parts: {"1": {text: Solve.}}}' > rare/exams/rare.yaml
  cat > rare/rubrics/rare.yaml <<'END'
format: 1
points: 2
parts:
  "1":
    points: 2
    steps:
      track: {formula: 2 * a, unit: m, points: 1}
      square: {kind: formula, formula: x^2, symbols: [x], points: 1}
END
  "$scratch/venv/bin/python" - <<'END'
import xlsxwriter
with xlsxwriter.Workbook("rare.xlsx") as book:
    sheet = book.add_worksheet()
    sheet.write_row(0, 0, ["Name", "track", "square"])
    sheet.write_row(1, 0, ["Student 07", "2 furlong", "(x + 10^9)^2 - 10^18 - 2 * 10^9 * x"])
END
  grade rare.xlsx --course rare --exam rare --json | grep '"points": 2, "max_points": 2, "pending_points": 0'
}

# The pages, each file that they load, and a hand-in. It runs in a subshell, whose end stops the server.
try_server() (
  grade generate shaker --count 1 --out served
  mkfifo links
  HOME=/dev/null/none "$scratch/venv/bin/grade" serve served --port 0 --json > links &
  trap 'kill $!' EXIT
  "$scratch/venv/bin/python" - > link <<'END'
import json, re, urllib.request
with open("links") as line:
    links = json.loads(line.readline())
student, get = links["students"][0]["link"], urllib.request.build_opener(urllib.request.ProxyHandler({})).open
for page in (student, links["teacher"], links["teacher"] + "/slips"):
    assets = re.findall(r'"(/assets/[^"]+)"', get(page).read().decode())
    assert assets and all(get(links["url"] + asset).read() for asset in assets)
print(student)
END
  grade model.yaml --at "$(cat link)" --hand-in | grep Receipt
)

try_every_command() {
  cd "$(mktemp -d -p "$scratch")"
  grade --version
  grade list | grep shaker
  grade new shaker --variant random > blank.yaml
  grade new shaker --html > form.html
  grade solve shaker --lang de > model.yaml
  grade model.yaml --lang de | grep 'Erreicht 30, offen 0'
  grade generate truck-crane --count 2 --out test
  grade print truck-crane --manifest test/manifest.yaml --solution --out test
  grade test/handout --out test --scale kmk
  printf "0\n0\n" | grade review test
  grep -c ',0,0,40,0,' test/gradebook.csv | grep -x 2
  grade init course
  grade check course --strict
  grade schema rubric | grep -c formula
  try_rare_answers
  try_server
  FORCE_COLOR=1 TERM=xterm grade model.yaml | grep -cF $'\e['
  cd "$scratch"
}

try_installed() {
  local how=$1
  shift
  venv/bin/pip install -q "$@"
  try_every_command > log 2>&1 &
  wait $! || { cat log; echo "A command fails when installed $how."; exit 1; }
  venv/bin/pip uninstall -q -y stepgrade
  echo "Every command works when installed $how."
}

try_installed "from a wheel" wheel/*.whl
try_installed "from git" "git+file://$checkout"
try_installed "with the lowest versions" wheel/*.whl -r lowest.txt
