using System.Globalization;

namespace ShearLab.Cli.Tests;

internal static class StatisticsFile
{
    /// <summary>One number of a statistics.csv, from the row that starts with <paramref name="row"/>.</summary>
    public static double Read(string path, string row, string column)
    {
        var lines = File.ReadAllLines(path);
        var cells = lines.Single(line => line.StartsWith(row + ",", StringComparison.Ordinal)).Split(',');
        return double.Parse(cells[Array.IndexOf(lines[0].Split(','), column)], CultureInfo.InvariantCulture);
    }
}
