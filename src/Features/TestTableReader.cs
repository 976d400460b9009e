using System.Security.Cryptography;
using ShearLab.Formulas;

namespace ShearLab.Features;

/// <summary>Reads tables of tests.</summary>
internal static class TestTableReader
{
    public static TestTable Read(IReadOnlyList<DataSource> sources, ReadOptions options)
    {
        var (specimens, files, filtered) = (new List<Specimen>(), new List<TableFile>(), 0);
        foreach (var source in sources)
        {
            var table = RawTable.Read(source);
            var before = specimens.Count;
            foreach (var row in table.Rows)
            {
                var texts = table.Header.Zip(row.Cells).ToDictionary();
                var numbers = table.Header.Zip(row.Numbers).Where(cell => cell.Second is not null).ToDictionary(cell => cell.First, cell => cell.Second!.Value);
                var beam = Beam.FromColumns(numbers.Where(cell => BeamColumn.Find(cell.Key) is not null).ToDictionary(), options.Codes);
                var specimen = new Specimen(texts.GetValueOrDefault("id", $"{row.Number}"), texts.GetValueOrDefault("series"), beam, 1000 * numbers["v_test_kn"]);
                if (options.Filters.All(filter => filter.Keeps(specimen)))
                    specimens.Add(specimen);
                else
                    filtered++;
            }

            using var stream = source.Open();
            files.Add(new(Path.GetFileName(source.Path), Convert.ToHexStringLower(SHA256.HashData(stream)), specimens.Count - before, source.Map));
        }

        return new TestTable { Specimens = specimens, Files = files, FilteredRows = filtered };
    }
}
