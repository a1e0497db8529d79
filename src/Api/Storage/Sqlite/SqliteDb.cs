using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;

namespace Corewalk.Api.Storage.Sqlite;

internal sealed class SqliteDb(DbContextOptions<SqliteDb> options) : CorewalkDb(options)
{
    /// <summary>Lets <c>dotnet ef</c> write migrations without starting the server.</summary>
    internal sealed class DesignTime : IDesignTimeDbContextFactory<SqliteDb>
    {
        public SqliteDb CreateDbContext(string[] args) =>
            new(new DbContextOptionsBuilder<SqliteDb>().UseSqlite().Options);
    }
}
