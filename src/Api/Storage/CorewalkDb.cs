using System.Text.Json;
using Corewalk.Domain.Requests;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace Corewalk.Api.Storage;

/// <summary>The schema. Each provider has a subclass, which owns its migrations.</summary>
internal abstract class CorewalkDb(DbContextOptions options) : DbContext(options)
{
    public DbSet<JobRow> Jobs => Set<JobRow>();

    public DbSet<JobDocumentRow> JobDocuments => Set<JobDocumentRow>();

    public DbSet<GraphRow> Graphs => Set<GraphRow>();

    public DbSet<BlobSetRow> BlobSets => Set<BlobSetRow>();

    public DbSet<ChunkRow> Chunks => Set<ChunkRow>();

    public DbSet<MilestoneRow> Milestones => Set<MilestoneRow>();

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        configurationBuilder.Properties<Enum>().HaveConversion<string>();
        configurationBuilder.Properties<DateTime>().HaveConversion<UtcConverter>();
    }

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        var jobs = modelBuilder.Entity<JobRow>();
        jobs.HasIndex(job => job.CreatedAt);
        jobs.HasIndex(job => job.State);
        jobs.HasIndex(job => job.GraphId);
        jobs.HasOne<JobRow>().WithMany().HasForeignKey(job => job.ParentId).OnDelete(DeleteBehavior.Cascade);

        // Settles the race between submitting an experiment and deleting its graph.
        jobs.HasOne<GraphRow>().WithMany().HasForeignKey(job => job.InputGraphId).OnDelete(DeleteBehavior.NoAction);

        var documents = modelBuilder.Entity<JobDocumentRow>();
        documents.HasKey(document => document.JobId);
        documents.HasOne<JobRow>().WithOne().HasForeignKey<JobDocumentRow>(document => document.JobId);

        var graphs = modelBuilder.Entity<GraphRow>();
        graphs.HasIndex(graph => graph.CreatedAt);
        graphs.Property(graph => graph.NodeColumns).HasConversion<ColumnsConverter>();

        modelBuilder.Entity<BlobSetRow>().HasIndex(set => set.ExpiresAt);

        var chunks = modelBuilder.Entity<ChunkRow>();
        chunks.HasKey(chunk => new { chunk.BlobSetId, chunk.Blob, chunk.Position });
        chunks.HasOne<BlobSetRow>().WithMany().HasForeignKey(chunk => chunk.BlobSetId);
    }

    /// <summary>As JSON text, whose escapes let any provider hold any name.</summary>
    private sealed class ColumnsConverter() : ValueConverter<IReadOnlyList<StoredColumn>, string>(
        columns => JsonSerializer.Serialize(columns, JsonContract.Options),
        json => JsonSerializer.Deserialize<StoredColumn[]>(json, JsonContract.Options)!);

    /// <summary>SQLite forgets that a time is UTC.</summary>
    private sealed class UtcConverter()
        : ValueConverter<DateTime, DateTime>(time => time, time => DateTime.SpecifyKind(time, DateTimeKind.Utc));
}
