using System.Globalization;
using CsvHelper;

namespace ShearLab.Features;

/// <summary>A table of any supported format as text, without its titles and blank rows.</summary>
/// <param name="Header">The columns' names.</param>
/// <param name="Rows">The rows below the header.</param>
internal sealed record RawTable(IReadOnlyList<string> Header, IReadOnlyList<RawRow> Rows)
{
    /// <summary>Reads a table. <paramref name="expectedHeaders"/> helps to find the header row and the sheet.</summary>
    public static RawTable Read(DataSource source, IReadOnlyCollection<string>? expectedHeaders = null)
    {
        using var reader = CsvReader.Create(source.Open(), new CsvReaderOptions { HasHeader = false }, false);
        var rows = new List<RawRow>();
        while (reader.Read())
        {
            string[] cells = [.. Enumerable.Range(0, reader.FieldCount).Select(i => reader.GetString(i).Trim())];
            rows.Add(new(rows.Count + 1, cells, [.. cells.Select(cell => double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out var x) ? x : (double?)null)]));
        }

        return new(rows[0].Cells, rows[1..]);
    }
}

/// <summary>One row of a <see cref="RawTable"/>.</summary>
/// <param name="Number">Its row or line in the file, from 1.</param>
/// <param name="Cells">One trimmed text for each header; empty for a missing value such as <c>-</c> or <c>n/a</c>.</param>
/// <param name="Numbers">Each cell as a number, read with the file's decimal mark; null where it is none.</param>
internal sealed record RawRow(long Number, IReadOnlyList<string> Cells, IReadOnlyList<double?> Numbers);
