"""Reads Corewalk's exports with igraph and NetworkX, or writes a graph with them: peers.py COMMAND FOLDER."""

import csv
import json
import os
import sys
from pathlib import Path

try:
    import igraph
    import networkx as nx
    import numpy
    import scipy.io
except ImportError:
    sys.exit(3)


def csv_rows(path):
    with open(path, newline="", encoding="utf-8") as file:
        return list(csv.reader(file))


def read_csv(path, kind):
    header, *rows = csv_rows(path)
    graph = kind()
    graph.add_edges_from((u, v, dict(zip(header[2:], map(float, rest)))) for u, v, *rest in rows)
    return graph


def read_matrix(path, kind):
    return kind(numpy.array([row[1:] for row in csv_rows(path)[1:]], dtype=float))


def read_node_link(path, key):
    data = json.loads(Path(path).read_text(encoding="utf-8"))

    # NetworkX looks for "links" up to version 3.5, and for "edges" from 3.6 on.
    edges = data.pop(key)
    return nx.node_link_graph({**data, "links": edges, "edges": edges})


def read_with_networkx(kind):
    """The formats that cannot say whether they have directions are told."""
    readers = {
        "edgelist": lambda path: nx.read_weighted_edgelist(path, create_using=kind),
        "csv": lambda path: read_csv(path, kind),
        "graphml": nx.read_graphml,
        "gexf": nx.read_gexf,
        "gml": nx.read_gml,
        "pajek": nx.read_pajek,
        "mtx": lambda path: kind(scipy.io.mmread(path)),
        "json": lambda path: read_node_link(path, "links"),
        "matrix": lambda path: read_matrix(path, kind),
        "node-link": lambda path: read_node_link(path, "edges"),
    }
    for name, reader in readers.items():
        graph = reader(name)
        place = {node: index for index, node in enumerate(graph)}
        edges = [(place[u], place[v], weight) for u, v, weight in graph.edges(data="weight", default=1)]
        yield f"networkx {name}", graph.is_directed(), edges, [data for _, data in graph.nodes(data=True)]


def read_with_igraph(kind):
    graphs = {name: igraph.read(name, format=name) for name in ["graphml", "gml", "pajek"]}
    graphs["edgelist"] = igraph.Graph.Read_Ncol("edgelist", directed=kind is nx.DiGraph)
    for name, graph in graphs.items():
        edges = [(*edge.tuple, edge.attributes().get("weight", 1)) for edge in graph.es]

        # igraph fills the gaps of an attribute with NaN or empty text.
        nodes = [{key: x for key, x in node.attributes().items() if x == x and x != ""} for node in graph.vs]
        yield f"igraph {name}", graph.is_directed(), edges, nodes


def read(kind):
    """Prints, as JSON, what each library finds in each file, with the nodes numbered in the file's order."""
    found = {}
    for name, directed, edges, nodes in [*read_with_networkx(kind), *read_with_igraph(kind)]:
        edges = sorted((u, v, float(w)) if directed or u < v else (v, u, float(w)) for u, v, w in edges)
        found[name] = {"directed": directed, "edges": edges, "nodes": nodes}
    print(json.dumps(found))


def write():
    graph = nx.les_miserables_graph()
    for name in ["edgelist", "weighted_edgelist", "adjlist", "gml", "graphml", "gexf", "pajek"]:
        getattr(nx, f"write_{name}")(graph, f"networkx-{name}")
    Path("networkx-node-link").write_text(json.dumps(nx.node_link_data(graph)))
    Path("networkx-cytoscape").write_text(json.dumps(nx.cytoscape_data(graph)))
    layouts = {
        "adjacency": nx.adjacency_data(graph),
        "lists": nx.to_dict_of_lists(graph),
        "dicts": nx.to_dict_of_dicts(graph),
        "multigraph": nx.to_dict_of_dicts(nx.MultiGraph(graph)),
        "triples": list(graph.edges(data=True)),
        "matrix": nx.to_numpy_array(graph).tolist(),
    }
    for name, data in layouts.items():
        Path(f"networkx-{name}").write_text(json.dumps(data, default=dict))
    for name, kind in {"csr": "int64", "csc": "float32", "coo": "uint8", "dia": "float64", "bsr": "int16"}.items():
        matrix = scipy.sparse.coo_matrix(nx.to_numpy_array(graph, dtype=kind))
        scipy.sparse.save_npz(name, matrix.tobsr((7, 11)) if name == "bsr" else matrix.asformat(name))
    numpy.savetxt("numpy", nx.to_numpy_array(graph))
    scipy.io.mmwrite("scipy-sparse", scipy.sparse.coo_matrix(nx.to_numpy_array(graph)))
    scipy.io.mmwrite("scipy-dense", nx.to_numpy_array(graph))

    named = igraph.Graph.TupleList(graph.edges(data="weight"), weights=True)
    for name in ["edgelist", "ncol", "gml", "graphml", "graphmlz", "pajek", "adjacency"]:
        named.write(f"igraph-{name}", format=name)


os.chdir(sys.argv[2])
commands = {"read": lambda: read(nx.Graph), "read-directed": lambda: read(nx.DiGraph), "write": write}
commands[sys.argv[1]]()
