"""igraph's side of ProcessWorkloads.cs. Each function prepares, untimed, the work to time."""

import igraph


def reach(path, directed, p, trials):
    """Draws the live arrows and counts what each node reaches. With no p, the cascade is the weighted one."""
    import numpy

    graph = igraph.Graph.Read_Edgelist(path, directed=directed == "True").as_directed()
    n = graph.vcount()
    arrows = numpy.array(graph.get_edgelist(), dtype=numpy.int64)
    chances = float(p) if p else 1 / numpy.array(graph.indegree())[arrows[:, 1]]
    random = numpy.random.default_rng(1)

    def power_of_every_node():
        total = numpy.zeros(n, dtype=numpy.int64)
        for _ in range(int(trials)):
            live = arrows[random.random(len(arrows), dtype=numpy.float32) < chances]
            total += igraph.Graph(n, live.tolist(), directed=True).neighborhood_size(order=n, mode="out")
        return total / int(trials)

    return power_of_every_node


PEERS = (reach,)
