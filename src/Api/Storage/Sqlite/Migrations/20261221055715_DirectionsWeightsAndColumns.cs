using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Corewalk.Api.Storage.Sqlite.Migrations
{
    /// <inheritdoc />
    public partial class DirectionsWeightsAndColumns : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<bool>(
                name: "WaitsForMemory",
                table: "Jobs",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<string>(
                name: "Readings",
                table: "JobDocuments",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "Directed",
                table: "Graphs",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<string>(
                name: "NodeColumns",
                table: "Graphs",
                type: "TEXT",
                nullable: false,
                defaultValue: "[]");

            migrationBuilder.AddColumn<bool>(
                name: "Weighted",
                table: "Graphs",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "WaitsForMemory",
                table: "Jobs");

            migrationBuilder.DropColumn(
                name: "Readings",
                table: "JobDocuments");

            migrationBuilder.DropColumn(
                name: "Directed",
                table: "Graphs");

            migrationBuilder.DropColumn(
                name: "NodeColumns",
                table: "Graphs");

            migrationBuilder.DropColumn(
                name: "Weighted",
                table: "Graphs");
        }
    }
}
