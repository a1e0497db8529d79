"""Reads Corewalk's exports with igraph and NetworkX, or writes a graph with them: peers.py read|write FOLDER."""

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


def csv_body(path):
    with open(path, newline="", encoding="utf-8") as file:
        return list(csv.reader(file))[1:]


def read():
    networkx_readers = {
        "edgelist": nx.read_edgelist,
        "csv": lambda path: nx.Graph(csv_body(path)),
        "graphml": nx.read_graphml,
        "gexf": nx.read_gexf,
        "gml": nx.read_gml,
        "pajek": nx.read_pajek,
        "mtx": lambda path: nx.Graph(scipy.io.mmread(path)),
        "json": read_node_link,
        "matrix": lambda path: nx.Graph(numpy.array([row[1:] for row in csv_body(path)], dtype=int)),
    }
    for name, reader in networkx_readers.items():
        graph = reader(name)
        shells = nx.get_node_attributes(graph, "shell").values()
        print("networkx", name, len(graph), graph.number_of_edges(), sum(shells))

    for name in ["edgelist", "graphml", "gml", "pajek"]:
        graph = igraph.read(name, format=name)
        shells = graph.vs["shell"] if "shell" in graph.vs.attributes() else []
        print("igraph", name, graph.vcount(), graph.ecount(), int(sum(shells)))


def read_node_link(path):
    data = json.loads(Path(path).read_text(encoding="utf-8"))

    # Later versions of NetworkX look for "edges".
    return nx.node_link_graph({**data, "edges": data["links"]})


def write():
    graph = nx.les_miserables_graph()
    for name in ["edgelist", "weighted_edgelist", "adjlist", "gml", "graphml", "gexf", "pajek"]:
        getattr(nx, f"write_{name}")(graph, f"networkx-{name}")
    Path("networkx-node-link").write_text(json.dumps(nx.node_link_data(graph)))
    Path("networkx-cytoscape").write_text(json.dumps(nx.cytoscape_data(graph)))
    numpy.savetxt("numpy", nx.to_numpy_array(graph))
    scipy.io.mmwrite("scipy-sparse", scipy.sparse.coo_matrix(nx.to_numpy_array(graph)))
    scipy.io.mmwrite("scipy-dense", nx.to_numpy_array(graph))

    named = igraph.Graph.TupleList(graph.edges(data="weight"), weights=True)
    for name in ["edgelist", "ncol", "gml", "graphml", "graphmlz", "pajek", "adjacency"]:
        named.write(f"igraph-{name}", format=name)


os.chdir(sys.argv[2])
{"read": read, "write": write}[sys.argv[1]]()
