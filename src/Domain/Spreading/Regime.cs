namespace Corewalk.Domain.Spreading;

/// <summary>Where a result stands between the two extremes at which a pseudo-core means nothing.</summary>
public enum Regime
{
    /// <summary>The core's power is below twice its number of seeds.</summary>
    Dying,

    /// <summary>Cascades spread, and it matters where they start.</summary>
    Discriminating,

    /// <summary>Most starts do as well as the core, or the core's cascades cover nearly all that they can.</summary>
    Saturated,
}
