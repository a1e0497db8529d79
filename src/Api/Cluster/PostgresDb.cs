using Corewalk.Api.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;

namespace Corewalk.Api.Cluster;

internal sealed class PostgresDb(DbContextOptions<PostgresDb> options) : CorewalkDb(options)
{
    /// <summary>Lets <c>dotnet ef</c> write migrations without starting the server.</summary>
    internal sealed class DesignTime : IDesignTimeDbContextFactory<PostgresDb>
    {
        public PostgresDb CreateDbContext(string[] args) =>
            new(new DbContextOptionsBuilder<PostgresDb>().UseNpgsql().Options);
    }
}
