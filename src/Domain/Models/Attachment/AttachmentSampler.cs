namespace Corewalk.Domain.Models;

/// <summary>How an arriving node draws an older one. Both ways follow the same law.</summary>
public enum AttachmentSampler
{
    /// <summary>A uniform pick among the edge ends so far.</summary>
    Fast,

    /// <summary>A uniform number located among the cumulative weights, with a trace of the draws.</summary>
    Cumulative,
}
