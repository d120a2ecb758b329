"""Large and hostile drawings, as (file name, content), over the alphabet ab."""

import json


def graph(body):
    return "p.dot", "digraph {\nin [shape=point]; in -> q0;\n" + body + "\n}\n"


def names(count):
    return " ".join(f"q{i}" for i in range(count))


def dot_cycle(n):
    edges = "".join(f'q{i} -> q{(i + 1) % n} [label="a,b"];\n' for i in range(n))
    return graph("q0 [shape=doublecircle];\n" + edges)


def designer_cycle(n, label="a,b"):
    nodes = [{"x": i, "y": 0, "text": f"q_{i}", "isAcceptState": i == 0} for i in range(n)]
    links = [{"type": "Link", "nodeA": i, "nodeB": (i + 1) % n, "text": label} for i in range(n)]
    links.append({"type": "StartLink", "node": 0, "text": ""})
    return "p.json", json.dumps({"nodes": nodes, "links": links})


def automatarium_cycle(n, labels="ab"):
    states = [{"id": i, "x": i, "y": 0, "isFinal": i == 0} for i in range(n)]
    moves = [{"from": i, "to": (i + 1) % n, "read": on} for i in range(n) for on in labels]
    project = {"projectType": "FSA", "states": states, "transitions": moves, "initialState": 0}
    return "p.json", json.dumps(project)


SIZED = {"dot": dot_cycle, "fsm-designer": designer_cycle, "automatarium": automatarium_cycle}
OVERSIZED = {
    "dot: many states": lambda: dot_cycle(200_000),
    "dot: one long chain": lambda: graph("q0" + "->q0" * 1_900_000),
    "dot: a chain within the limits": lambda: graph("q0" + "->q0" * 300_000 + "[label=a]"),
    "dot: all to all": lambda: graph(f"{{{names(15_000)}}} -> {{{names(15_000)}}} [label=a]"),
    "dot: many edges": lambda: graph(f'{{{names(490)}}} -> {{{names(490)}}} [label="a,b"]'),
    "dot: deep braces": lambda: graph("{" * 3_000_000),
    "dot: one subgraph reopened": lambda: graph(
        f"subgraph s {{{names(15_000)}}}" + "subgraph s {}" * 400_000
    ),
    "dot: a long default": lambda: graph(f'node [label="{"x" * 4_000_000}"] {names(15_000)}'),
    "dot: a long label": lambda: graph(f'q0 -> q0 [label="{"a," * 1_900_000}"]'),
    "dot: open brackets": lambda: graph(f'q0 -> q0 [label="{"[a " * 150_000}"]'),
    "dot: backslashes": lambda: graph('q0 [label="' + "\\\\" * 3_000_000),
    "dot: open tags": lambda: graph("q0 [label=" + "<" * 7_000_000),
    "dot: comments": lambda: ("p.dot", "/**/" * 1_900_000 + "digraph { a -> b }"),
    "dot: spaces": lambda: graph(" " * 7_000_000),
    "fsm-designer: many states": lambda: designer_cycle(50_000),
    "fsm-designer: a long label": lambda: designer_cycle(1, "\\alpha," * 300_000),
    "fsm-designer: deep": lambda: ("p.json", '{"nodes": [], "links": ' + "[" * 7_000_000),
    "automatarium: many states": lambda: automatarium_cycle(50_000),
    "automatarium: a long class": lambda: automatarium_cycle(1, [f"![{'a' * 2_000_000}]"]),
}
