using ShearLab.Assessment;
using ShearLab.Reports.Documents;

namespace ShearLab.Reports.Sections;

internal static class ProvenanceSection
{
    public static Section Of(AssessmentResult result)
    {
        var source = result.Study.Provenance;
        List<Block> blocks =
        [
            new Bullets(
            [
                $"Written by ShearLab {source.ToolVersion}: {source.Command}",
                .. source.Files.Select(file => $"{file.Name}: {file.Rows} tests, SHA-256 {file.Sha256}"),
                $"Rows left out: {source.InvalidRows} invalid, {source.FilteredRows} by filters.",
                $"Seed {source.Seed}; {result.Settings.BootstrapDraws} bootstrap draws from {result.Data.Groups} groups of tests; "
                    + $"{result.Settings.Samples} importance samples for each design case.",
                .. source.Notes,
            ]),
            Table.Of("models", "The models.", result.Ranking.Select(entry => entry.Score.Model),
                ("Model", model => model.Id),
                ("Standing", model => Names.Of(model.Standing)),
                ("Name and source", model => $"{model.Name}. {model.Source}"),
                ("Range", model => model.Range)),
        ];
        if (source.Pipeline is { } pipeline)
            blocks.Add(new Details("The pipeline file", [new Listing(pipeline)]));
        return new Section("provenance", "Provenance", blocks);
    }
}
