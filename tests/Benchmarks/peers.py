"""Times igraph or SciPy on one piece of work: peers.py RUNS WORK ARGUMENT... Prints each run's seconds as JSON."""

import json
import sys
import time

import igraph

import centrality_peers
import model_peers
import process_peers

# Slow work is repeated less often.
BUDGET_SECONDS = 5

# Without this, igraph calls back into Python for every random number.
igraph.set_random_number_generator(None)


def barabasi_albert(n, m):
    return lambda: igraph.Graph.Barabasi(int(n), int(m))


def erdos_renyi(n, p):
    return lambda: igraph.Graph.Erdos_Renyi(int(n), float(p))


def stochastic_block(sizes, kernel):
    sizes = json.loads(sizes)
    n = sum(sizes)
    chances = [[rate / n for rate in row] for row in json.loads(kernel)]
    return lambda: igraph.Graph.SBM(n, chances, sizes)


def read(path):
    return lambda: igraph.Graph.Read_Edgelist(path, directed=False)


def k_shell(path):
    return read(path)().coreness


def cascades(path, p, trials):
    import numpy
    from scipy.sparse import coo_matrix
    from scipy.sparse.csgraph import connected_components

    graph = read(path)()
    shells = numpy.array(graph.coreness())
    sources, targets = numpy.array(graph.get_edgelist(), dtype=numpy.int32).T.copy()
    n = graph.vcount()
    random = numpy.random.default_rng(1)

    def power_of_every_shell():
        reach = numpy.zeros(n, dtype=numpy.int64)
        for _ in range(int(trials)):
            kept = numpy.flatnonzero(random.random(len(sources), dtype=numpy.float32) < float(p))
            sample = coo_matrix((numpy.ones(len(kept)), (sources[kept], targets[kept])), shape=(n, n))
            _, component = connected_components(sample, directed=False)
            reach += numpy.bincount(component)[component]
        return numpy.bincount(shells, reach) / numpy.maximum(1, numpy.bincount(shells)) / int(trials)

    return power_of_every_shell


def peak_bytes():
    with open("/proc/self/status") as status:
        return next(int(line.split()[1]) * 1024 for line in status if line.startswith("VmHWM"))


def main(runs, name, *arguments):
    own = (barabasi_albert, erdos_renyi, stochastic_block, read, k_shell, cascades)
    peers = {work.__name__: work for work in (*own, *model_peers.PEERS, *process_peers.PEERS, *centrality_peers.PEERS)}
    work = peers[name](*arguments)
    seconds = []
    while len(seconds) < int(runs) and sum(seconds) < BUDGET_SECONDS:
        started = time.perf_counter()
        result = work()
        seconds.append(time.perf_counter() - started)
        del result
    print(json.dumps({"seconds": seconds, "peakBytes": peak_bytes()}))


main(*sys.argv[1:])
