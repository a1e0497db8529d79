using Corewalk.Domain.Experiments;
using Corewalk.Domain.Graphs;

namespace Corewalk.Domain.Degrees;

/// <summary>The degree distribution. Every share and probability in it is of all the graph's nodes.</summary>
/// <param name="Histogram">One row for each degree that occurs, in rising order.</param>
/// <param name="LogBins">The positive degrees in bins of growing width. Empty bins are left out.</param>
/// <param name="Fit">The power law that fits the tail best. Null where there is too little tail.</param>
/// <param name="Theory">The model's prediction. Null for an imported graph, and where no law is known.</param>
/// <param name="ByArrival">Null unless the graph grew node by node.</param>
public sealed record DegreesResult(
    double MeanDegree,
    int MaxDegree,
    IReadOnlyList<DegreeCount> Histogram,
    IReadOnlyList<DegreeBin> LogBins,
    PowerLawFit? Fit,
    IReadOnlyList<CurvePoint>? Theory,
    IReadOnlyList<ArrivalBin>? ByArrival) : ExperimentResult
{
    /// <summary>Which edges the degrees count.</summary>
    public EdgeDirection Direction { get; init; }

    public override IEnumerable<Table> Tables() =>
    [
        Table.Of("histogram", Histogram),
        Table.Of("log-bins", LogBins),
        .. TableIfAny("fit", Fit?.Curve),
        .. TableIfAny("theory", Theory),
        .. TableIfAny("by-arrival", ByArrival),
    ];

    private static Table[] TableIfAny<TRow>(string name, IEnumerable<TRow>? rows)
        where TRow : class => rows is null ? [] : [Table.Of(name, rows)];
}

/// <summary>The nodes of one degree.</summary>
/// <param name="Probability">The share of nodes with this degree.</param>
/// <param name="TailShare">The share with this degree or more.</param>
public sealed record DegreeCount(int Degree, int Count, double Probability, double TailShare);

/// <summary>The nodes whose degree lies between two bounds, both included.</summary>
/// <param name="Degree">The geometric middle of the bin.</param>
/// <param name="Density">The share of nodes in the bin, divided by the number of degrees in it.</param>
public sealed record DegreeBin(int From, int To, double Degree, int Count, double Density);

/// <summary>The share of nodes that a law gives this degree, and this degree or more.</summary>
public sealed record CurvePoint(int Degree, double Probability, double TailShare);

/// <summary>The nodes that arrived between two times, both included. The first node arrives at time 1.</summary>
/// <param name="Arrival">The geometric middle of the bin.</param>
public sealed record ArrivalBin(int From, int To, double Arrival, double MeanDegree);

/// <summary>A discrete power law, P(k) ∝ k^-exponent for k ≥ xmin, fitted by maximum likelihood.</summary>
/// <param name="StdError">The exponent's standard error, taking xmin as given.</param>
/// <param name="TailSize">The nodes of degree xmin or more.</param>
/// <param name="KsDistance">The largest gap between the tail's cumulative distribution and the law's.</param>
/// <param name="PValue">The share of bootstrap samples that fit no better. Null without a bootstrap.</param>
/// <param name="Curve">The law from xmin to the largest degree, scaled to lie over the histogram.</param>
public sealed record PowerLawFit(
    double Exponent,
    int Xmin,
    double StdError,
    int TailSize,
    double KsDistance,
    double? PValue,
    IReadOnlyList<TailComparison> Comparisons,
    string Verdict,
    IReadOnlyList<CurvePoint> Curve);

/// <summary>A likelihood-ratio test of the power law against another law fitted to the same tail.</summary>
/// <param name="LogLikelihoodRatio">Positive where the power law fits better.</param>
/// <param name="PValue">The chance of a ratio this far from 0 if both laws fit equally well.</param>
/// <param name="Favours">The better law, if the p-value is below 0.1 and the ratio is at least 1 in size.</param>
public sealed record TailComparison(TailLaw Alternative, double LogLikelihoodRatio, double PValue, TailLaw? Favours);

/// <summary>A family of distributions for the tail of the degrees.</summary>
public enum TailLaw
{
    PowerLaw,
    Exponential,
    LogNormal,
}
