using Corewalk.Api.Storage;

namespace Corewalk.Api.Jobs.Scheduling;

/// <summary>
/// Decides when each job of this process starts: in order within its lane, once the lane has room and the memory is
/// there. A job that waits for memory takes no room in its lane, and neither does one that has outrun it.
/// </summary>
internal sealed class JobScheduler
{
    /// <summary>More would leave the quick lanes too small a share of the cores.</summary>
    public const int MaxOverdue = 4;

    private readonly Lock gate = new();
    private readonly Dictionary<Lane, List<Turn>> waiting =
        Enum.GetValues<Lane>().ToDictionary(lane => lane, _ => new List<Turn>());

    private readonly List<Turn> running = [];
    private readonly MemoryBudget memory;
    private readonly Precedence precedence;

    public JobScheduler(MemoryBudget memory, Precedence precedence)
    {
        this.memory = memory;
        this.precedence = precedence;
        memory.Loosened += Dispatch;
    }

    public Turn Enter(Lane lane, long bytes, bool isLastChance = false)
    {
        var turn = new Turn(this, lane, bytes, isLastChance);
        lock (gate)
        {
            waiting[lane].Add(turn);
            Dispatch();
        }

        return turn;
    }

    /// <summary>
    /// Lets a job that has passed its lane's time limit run on outside the lane. If that is refused, the job must
    /// stop and queue in a slower lane.
    /// </summary>
    public bool TryRunOverdue(Turn turn)
    {
        lock (gate)
        {
            var hasRoom = running.Count(other => other.IsOverdue) < MaxOverdue;
            turn.IsOverdue = hasRoom && !memory.HoldsUpEarlier(turn.Memory!);
            Dispatch();
            return turn.IsOverdue;
        }
    }

    public void Leave(Turn turn)
    {
        lock (gate)
        {
            if (running.Remove(turn) || waiting[turn.Lane].Remove(turn))
            {
                turn.Memory?.Dispose();
                Dispatch();
            }
        }
    }

    private void Dispatch()
    {
        lock (gate)
        {
            foreach (var (lane, turns) in waiting)
            {
                var room = lane.Width() - running.Count(turn => turn.Lane == lane && !turn.IsOverdue);
                for (var place = 0; place < turns.Count && room > 0; place++)
                {
                    if (TryStart(turns[place]))
                    {
                        turns.RemoveAt(place--);
                        room--;
                    }
                }
            }

            precedence.IsClaimed = running.Exists(turn => turn.HasPrecedence);
        }
    }

    private bool TryStart(Turn turn)
    {
        // Jobs on their last chance run one at a time, so that none is failed for the crashes of another.
        if (turn.IsLastChance && running.Exists(other => other.IsLastChance))
        {
            return false;
        }

        turn.Memory ??= memory.Ask(turn.Bytes, turn.Lane.IsQuick());
        if (!memory.TryGrant(turn.Memory))
        {
            turn.Reach();
            return false;
        }

        running.Add(turn);
        turn.Grant();
        return true;
    }
}
