namespace ShearLab.Features.Tables;

/// <summary>
/// Finds a text file's separator as the one that cuts the most numbers out of it. Counting separators instead would be misled by
/// titles, by lists of authors and by decimal commas.
/// </summary>
internal static class Separators
{
    // In order of preference: a comma or a space is the likeliest to be there for another reason.
    private const string Candidates = "\t;|, ";

    public static char Detect(string start)
    {
        if (start.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) && start.Length > 4 && Candidates.Contains(start[4]))
            return start[4];

        var (best, bestScore) = (',', (0, 0));
        foreach (var separator in Candidates)
        {
            var score = Score(start.AsSpan(0, Math.Min(start.Length, 1 << 14)), separator);
            if (score.CompareTo(bestScore) > 0)
                (best, bestScore) = (separator, score);
        }

        // Spaces part the cells only if nothing else could: they also stand in "300 mm" and "Kani 1967".
        return best == ' ' && Candidates[..^1].MaxBy(start.Count) is var other && start.Count(other) >= 2 * start.Count('\n') + 1
            && Score(start, other).Numbers == 0 && start.Split('\n')[0].Contains(other) ? other : best;
    }

    public static string Describe(char separator) => separator switch
    {
        ',' => "commas",
        ';' => "semicolons",
        '\t' => "tabs",
        ' ' => "spaces",
        _ => $"'{separator}'",
    };

    private static (int Numbers, int Cuts) Score(ReadOnlySpan<char> text, char separator)
    {
        var (numbers, cuts) = (0, 0);
        foreach (var line in text.EnumerateLines())
        {
            if (!line.Contains(separator))
                continue;
            foreach (var range in line.Split(separator))
            {
                var cell = line[range].Trim(" \"");
                numbers += cell.Length > 0 && char.IsAsciiDigit(cell[^1]) && !cell.ContainsAnyExcept("0123456789.,+-eE") && cell.Count('.') < 2
                    && cell.Count(',') < 2 ? 1 : 0;
                cuts += separator == ' ' ? 0 : 1;
            }
        }

        return (numbers, numbers == 0 ? cuts : 0);
    }
}
