namespace Corewalk.Api.Reports;

/// <summary>The papers that a report may ask its reader to cite.</summary>
internal static class Papers
{
    public const string Bae =
        "Bae, J. and Kim, S. (2014). Identifying and ranking influential spreaders in complex networks by " +
        "neighborhood coreness. Physica A 395, 549–559. doi:10.1016/j.physa.2013.10.047";

    public const string Barabasi =
        "Barabási, A.-L. and Albert, R. (1999). Emergence of scaling in random networks. Science 286, 509–512. " +
        "doi:10.1126/science.286.5439.509";

    public const string Batagelj =
        "Batagelj, V. and Zaveršnik, M. (2003). An O(m) algorithm for cores decomposition of networks. " +
        "arXiv:cs/0310049.";

    public const string Boldi =
        "Boldi, P. and Vigna, S. (2014). Axioms for centrality. Internet Mathematics 10, 222–262. " +
        "doi:10.1080/15427951.2013.865686";

    public const string Bollobas =
        "Bollobás, B., Riordan, O., Spencer, J. and Tusnády, G. (2001). The degree sequence of a scale-free random " +
        "graph process. Random Structures & Algorithms 18, 279–290. doi:10.1002/rsa.1009";

    public const string Bonacich =
        "Bonacich, P. (1972). Factoring and weighting approaches to status scores and clique identification. " +
        "Journal of Mathematical Sociology 2, 113–120. doi:10.1080/0022250X.1972.9989806";

    public const string Brandes =
        "Brandes, U. (2001). A faster algorithm for betweenness centrality. Journal of Mathematical Sociology 25, " +
        "163–177. doi:10.1080/0022250X.2001.9990249";

    public const string Brin =
        "Brin, S. and Page, L. (1998). The anatomy of a large-scale hypertextual Web search engine. Computer " +
        "Networks and ISDN Systems 30, 107–117. doi:10.1016/S0169-7552(98)00110-X";

    public const string Chen =
        "Chen, D., Lü, L., Shang, M.-S., Zhang, Y.-C. and Zhou, T. (2012). Identifying influential nodes in complex " +
        "networks. Physica A 391, 1777–1787. doi:10.1016/j.physa.2011.09.017";

    public const string Chung =
        "Chung, F. and Lu, L. (2002). Connected components in random graphs with given expected degree sequences. " +
        "Annals of Combinatorics 6, 125–145. doi:10.1007/PL00012580";

    public const string Clauset =
        "Clauset, A., Shalizi, C. R. and Newman, M. E. J. (2009). Power-law distributions in empirical data. SIAM " +
        "Review 51, 661–703. doi:10.1137/070710111";

    public const string Deijfen =
        "Deijfen, M. and Kets, W. (2009). Random intersection graphs with tunable degree distribution and " +
        "clustering. Probability in the Engineering and Informational Sciences 23, 661–674. " +
        "doi:10.1017/S0269964809990064";

    public const string Eidsaa =
        "Eidsaa, M. and Almaas, E. (2013). s-core network decomposition: a generalization of k-core analysis to " +
        "weighted networks. Physical Review E 88, 062819. doi:10.1103/PhysRevE.88.062819";

    public const string Erdos =
        "Erdős, P. and Rényi, A. (1959). On random graphs I. Publicationes Mathematicae 6, 290–297. " +
        "doi:10.5486/PMD.1959.6.3-4.12";

    public const string Freeman =
        "Freeman, L. C. (1978). Centrality in social networks: conceptual clarification. Social Networks 1, " +
        "215–239. doi:10.1016/0378-8733(78)90021-7";

    public const string Gilbert =
        "Gilbert, E. N. (1959). Random graphs. Annals of Mathematical Statistics 30, 1141–1144. " +
        "doi:10.1214/aoms/1177706098";

    public const string Guo =
        "Guo, Q., Wang, S., Wei, Z. and Chen, M. (2020). Influence maximization revisited: efficient reverse " +
        "reachable set generation with bound tightened. Proceedings of SIGMOD, 2167–2181. " +
        "doi:10.1145/3318464.3389740";

    public const string Gupta =
        "Gupta, Y., Das, D. and Iyengar, S. R. S. (2015). Pseudo-cores: the terminus of an intelligent viral meme's " +
        "trajectory. arXiv:1507.07833.";

    public const string HebertDufresne =
        "Hébert-Dufresne, L., Grochow, J. A. and Allard, A. (2016). Multi-scale structure and topological anomaly " +
        "detection via a new network statistic: the onion decomposition. Scientific Reports 6, 31708. " +
        "doi:10.1038/srep31708";

    public const string Holland =
        "Holland, P. W., Laskey, K. B. and Leinhardt, S. (1983). Stochastic blockmodels: first steps. Social " +
        "Networks 5, 109–137. doi:10.1016/0378-8733(83)90021-7";

    public const string Holme =
        "Holme, P. and Kim, B. J. (2002). Growing scale-free networks with tunable clustering. Physical Review E " +
        "65, 026107. doi:10.1103/PhysRevE.65.026107";

    public const string Karrer =
        "Karrer, B., Newman, M. E. J. and Zdeborová, L. (2014). Percolation on sparse networks. Physical Review " +
        "Letters 113, 208702. doi:10.1103/PhysRevLett.113.208702";

    public const string Kempe =
        "Kempe, D., Kleinberg, J. and Tardos, É. (2003). Maximizing the spread of influence through a social " +
        "network. Proceedings of KDD, 137–146. doi:10.1145/956750.956769";

    public const string Kitsak =
        "Kitsak, M. et al. (2010). Identification of influential spreaders in complex networks. Nature Physics 6, " +
        "888–893. doi:10.1038/nphys1746";

    public const string Li =
        "Li, Z. et al. (2019). Identifying influential spreaders by gravity model. Scientific Reports 9, 8387. " +
        "doi:10.1038/s41598-019-44930-9";

    public const string LuHIndex =
        "Lü, L., Zhou, T., Zhang, Q.-M. and Stanley, H. E. (2016). The H-index of a network node and its relation " +
        "to degree and coreness. Nature Communications 7, 10168. doi:10.1038/ncomms10168";

    public const string LuVital =
        "Lü, L. et al. (2016). Vital nodes identification in complex networks. Physics Reports 650, 1–63. " +
        "doi:10.1016/j.physrep.2016.06.007";

    public const string Ma =
        "Ma, L.-L., Ma, C., Zhang, H.-F. and Wang, B.-H. (2016). Identifying influential spreaders in complex " +
        "networks based on gravity formula. Physica A 451, 205–212. doi:10.1016/j.physa.2015.12.162";

    public const string Maslov =
        "Maslov, S. and Sneppen, K. (2002). Specificity and stability in topology of protein networks. Science 296, " +
        "910–913. doi:10.1126/science.1065103";

    public const string Molloy =
        "Molloy, M. and Reed, B. (1995). A critical point for random graphs with a given degree sequence. Random " +
        "Structures & Algorithms 6, 161–180. doi:10.1002/rsa.3240060204";

    public const string Morone =
        "Morone, F. and Makse, H. A. (2015). Influence maximization in complex networks through optimal " +
        "percolation. Nature 524, 65–68. doi:10.1038/nature14604";

    public const string NewmanMixing =
        "Newman, M. E. J. (2002). Assortative mixing in networks. Physical Review Letters 89, 208701. " +
        "doi:10.1103/PhysRevLett.89.208701";

    public const string PastorSatorras =
        "Pastor-Satorras, R., Castellano, C., Van Mieghem, P. and Vespignani, A. (2015). Epidemic processes in " +
        "complex networks. Reviews of Modern Physics 87, 925–979. doi:10.1103/RevModPhys.87.925";

    public const string Price =
        "Price, D. de S. (1976). A general theory of bibliometric and other cumulative advantage processes. Journal " +
        "of the American Society for Information Science 27, 292–306. doi:10.1002/asi.4630270505";

    public const string Seidman =
        "Seidman, S. B. (1983). Network structure and minimum degree. Social Networks 5, 269–287. " +
        "doi:10.1016/0378-8733(83)90028-X";

    public const string Tang =
        "Tang, J., Tang, X., Xiao, X. and Yuan, J. (2018). Online processing algorithms for influence maximization. " +
        "Proceedings of SIGMOD, 991–1005. doi:10.1145/3183713.3183749";

    public const string Watts =
        "Watts, D. J. and Strogatz, S. H. (1998). Collective dynamics of 'small-world' networks. Nature 393, " +
        "440–442. doi:10.1038/30918";

    public const string Zeng =
        "Zeng, A. and Zhang, C.-J. (2013). Ranking spreaders by decomposing complex networks. Physics Letters A " +
        "377, 1031–1035. doi:10.1016/j.physleta.2013.02.039";

    /// <summary>By the model's name in the API.</summary>
    public static IReadOnlyDictionary<string, string[]> OfModel { get; } = new Dictionary<string, string[]>
    {
        ["barabasi-albert"] = [Barabasi],
        ["preferential-attachment"] = [Barabasi, Bollobas],
        ["erdos-renyi"] = [Erdos, Gilbert],
        ["chung-lu"] = [Chung],
        ["stochastic-block"] = [Holland],
        ["random-intersection"] = [Deijfen],
        ["rewired"] = [Maslov],
        ["watts-strogatz"] = [Watts],
        ["holme-kim"] = [Holme],
        ["configuration"] = [Molloy],
        ["price"] = [Price],
    };

    /// <summary>By the name of a node's measure, or of an ensemble's.</summary>
    public static IReadOnlyDictionary<string, string[]> OfMeasure { get; } = new Dictionary<string, string[]>
    {
        ["shell"] = [Seidman],
        ["onion"] = [HebertDufresne],
        ["in-shell"] = [Batagelj],
        ["out-shell"] = [Batagelj],
        ["h-index"] = [LuHIndex],
        ["mixed-degree"] = [Zeng],
        ["neighborhood-coreness"] = [Bae],
        ["local-rank"] = [Chen],
        ["gravity"] = [Ma],
        ["local-gravity"] = [Li],
        ["collective-influence"] = [Morone],
        ["eigenvector"] = [Bonacich],
        ["pagerank"] = [Brin],
        ["closeness"] = [Freeman],
        ["harmonic"] = [Boldi],
        ["betweenness"] = [Brandes],
        ["exponent"] = [Clauset],
        ["maxShell"] = [Seidman],
        ["pseudoCores"] = [Gupta],
        ["assortativity"] = [NewmanMixing],
    };
}
