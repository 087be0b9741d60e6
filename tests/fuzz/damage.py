"""Ways to damage bytes, expressions and parsed documents."""

import copy
import re

NUMBERS = [0, -1, 1, 2, 0.5, -0.0, 1e-9, 1e-300, 5e-324, 1e9, 1e19, 1e30, 1e99, 1e299, -1e299, 2**31, 2**63, 10**30]
TEXTS = ["", " ", "none", "*", ".", "a.b", "{", "{x}", "{component}", "normal", "1", "1e999", "inf", "nan", "-1 mm"]
TEXTS += [
    "1e100 GPa",
    "1e-320 mm",
    "5 %",
    "3 K",
    "(1, 0]",
    "> inf",
    "\0",
    "\n",
    "é",
    "梁",
    "٣",
    "²",
    "x" * 1100,
    "../x",
]
SPLINTERS = [
    *(text.encode() for text in [*TEXTS[:-2], *map(str, NUMBERS), "\ufeff", "\u2028", "−", "\\ud800", "\\U00110000"]),
    *(bytes([byte]) for byte in b"\"',;:|\t\r\n \\#&*!?%-+.eE[]{}<>\x1a\x85\xa0\xff"),
    *(b"<<: ", b"&a ", b"*a", b"---\n", b"```\n", b"9" * 400, b"9" * 5000, b"[" * 200, b"\n\n", b"NaN", b"12:61:00"),
]
WORDS = "+ - * / ** < == in not and or if else lambda x: ( ) [ ] , . 0 1e299 inf 'a' True mm degC sum( max( known("
_TOKEN = re.compile(r"[\w.]+|\*\*|[<>=!]=|'[^']*'|\S")


def damaged_bytes(random, content):
    for _ in range(random.choice((1, 1, 2, 4))):
        at, lines = random.randint(0, len(content)), content.splitlines(keepends=True) or [b""]
        line, way = random.randrange(len(lines)), random.randrange(9)
        if way < 3 and (words := list(re.finditer(rb"[\w.+-]+", content))):
            word = random.choice(words)
            new = random.choice(words)[0] if way == 0 else random.choice(SPLINTERS)
            content = content[: word.start()] + new + content[word.end() :]
        elif way == 3:
            content = content[:at] + random.choice(SPLINTERS) + content[at:]
        elif way == 4:
            content = content[:at] + random.randbytes(1) + content[at + 1 :]
        elif way == 5:
            content = content[:at] + content[at + random.choice((1, 2, 8, len(content))) :]
        else:
            lines[line : line + (way != 6)] = [] if way == 7 else [random.choice(lines)]
            content = b"".join(lines)
    return content


def damaged_expression(random, text, names):
    tokens = _TOKEN.findall(text) or [""]
    at, way = random.randrange(len(tokens)), random.randrange(6)
    operands = [at for at, token in enumerate(tokens) if token[:1].isalnum()]
    if way < 3 and operands:
        tokens[random.choice(operands)] = random.choice(names if way else ["0", "inf", "1e299", "(0/0)", "(-1)"])
    elif way == 3:
        form = random.choice(
            ["({}) / 0", "({}) * 1e299 * 1e9", "({}) * 0 / 0", "-({})", "({}) ** 1e299", "({}) * 1e-299"]
        )
        return form.format(text)
    else:
        tokens[at : at + random.randrange(2)] = random.sample(WORDS.split(), random.randrange(3))
    return " ".join(tokens)


def places(data):
    """Each container with each of its keys."""
    for key, value in data.items() if isinstance(data, dict) else enumerate(data) if isinstance(data, list) else ():
        yield data, key
        yield from places(value)


def damaged_data(random, data, donors=None):
    """Mostly a value of the same kind, or one that stands under the same key elsewhere, so as to pass the schema."""
    data = copy.deepcopy(data)
    given = [(key, holder[key]) for holder, key in places(data if donors is None else donors)]
    names = [key for key, _ in given if isinstance(key, str)]
    for _ in range(random.choice((1, 1, 1, 2, 3))):
        if not (found := list(places(data))):
            break
        holder, key = random.choice(found)
        old, way = holder[key], random.randrange(10)
        if way == 0:
            del holder[key]
        elif way == 1:
            holder[key] = copy.deepcopy(random.choice([None, True, [], {}, [old], *NUMBERS[:3], *TEXTS[:3]]))
        elif way < 4 and isinstance(holder, dict):  # a key that a mapping like this one has elsewhere
            akin = [value for _, value in given if isinstance(value, dict) and value.keys() & holder.keys()]
            name, value = random.choice(list(random.choice(akin or [holder]).items()))
            holder[name] = copy.deepcopy(value)
        elif way == 4 and isinstance(holder, dict):
            holder[random.choice(random.choice([names, TEXTS]))] = holder.pop(key)
        elif way < 7 or isinstance(old, dict | list):
            holder[key] = copy.deepcopy(random.choice([value for other, value in given if other == key] or [old]))
        elif isinstance(old, str):
            holder[key] = damaged_expression(random, old, names) if way > 7 else random.choice(TEXTS)
        else:
            holder[key] = random.choice(NUMBERS)
    return data
