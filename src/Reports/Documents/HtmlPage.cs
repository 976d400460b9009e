using System.Net;
using ShearLab.Reports.Figures;

namespace ShearLab.Reports.Documents;

/// <summary>A document as one HTML page that needs no other file and runs no script.</summary>
internal sealed class HtmlPage(TextWriter html, IReadOnlyDictionary<string, Drawing> drawings)
{
    private int figures, tables;

    public void Write(Document document)
    {
        using var style = new StreamReader(typeof(HtmlPage).Assembly.GetManifestResourceStream("report.css")!);
        html.Write($"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
            <link rel="icon" href="data:,">
            <title>{Text(document.Title)}</title>
            <style>
            {style.ReadToEnd()}</style>
            </head>
            <body>
            <header>
            <h1>{Text(document.Title)}</h1>
            <p class="aside">{Text(document.Subtitle)}</p>
            <nav>{string.Join(" ", document.Sections.Skip(1).Select(section => $"<a href=\"#{section.Id}\">{Text(section.Title)}</a>"))}</nav>
            </header>
            <main>

            """);
        foreach (var section in document.Sections)
        {
            html.Write($"<section id=\"{section.Id}\">\n<h2>{Text(section.Title)}</h2>\n");
            Write(section.Blocks);
            html.Write("</section>\n");
        }

        html.Write("</main>\n</body>\n</html>\n");
    }

    private static string Text(string text) => WebUtility.HtmlEncode(text).Replace(" %", "&nbsp;%", StringComparison.Ordinal);

    private static string Shade(double? shade) => shade is not { } value || Math.Abs(value) < 0.05 ? ""
        : $" style=\"background:rgba({(value < 0 ? "213,94,0" : "0,114,178")},{0.5 * Math.Min(Math.Abs(value), 1):.00})\"";

    private static string Bar(IntervalBar? bar) => bar is null ? "" : "<svg class=\"bar\" aria-hidden=\"true\">"
        + $"<line x1=\"{bar.Lower:0.0%}\" x2=\"{bar.Upper:0.0%}\" y1=\"50%\" y2=\"50%\"/><circle cx=\"{bar.Value:0.0%}\" cy=\"50%\" r=\"3\"/></svg>";

    private void Write(IEnumerable<Block> blocks)
    {
        foreach (var block in blocks)
        {
            switch (block)
            {
                case Paragraph paragraph:
                    html.Write($"<p{(paragraph.IsAside ? " class=\"aside\"" : "")}>{Text(paragraph.Text)}</p>\n");
                    break;
                case Bullets bullets:
                    html.Write($"<ul{(bullets.IsLead ? " class=\"lead\"" : "")}>\n{string.Concat(bullets.Items.Select(item => $"<li>{Text(item)}</li>\n"))}</ul>\n");
                    break;
                case Listing listing:
                    html.Write($"<pre>{WebUtility.HtmlEncode(listing.Text)}</pre>\n");
                    break;
                case Details details:
                    html.Write($"<details>\n<summary>{Text(details.Summary)}</summary>\n");
                    Write(details.Blocks);
                    html.Write("</details>\n");
                    break;
                case Table table:
                    Write(table);
                    break;
                case Figure figure:
                    Write(figure);
                    break;
            }
        }
    }

    private void Write(Table table)
    {
        bool[] numeric = [.. table.Header.Select((_, column) => table.IsNumeric(column))];
        bool[] prose = [.. table.Header.Select((_, column) => table.Rows.Any(row => row[column].Text.Length > 30))];
        bool[] barred = [.. table.Header.Select((_, column) => table.Rows.Any(row => row[column].Bar is not null))];
        string Class(int column) => numeric[column] ? "" : prose[column] ? " class=\"prose\"" : " class=\"text\"";
        html.Write($"<figure class=\"table\" id=\"table-{table.Name}\">\n<figcaption><b>Table {++tables}.</b> {Text(table.Caption)}</figcaption>\n");
        html.Write($"<div class=\"scroll\" tabindex=\"0\"><table{(table.Header.Count > 13 ? " class=\"wide\"" : "")}>\n<thead>");
        if (table.Groups() is [_, ..] groups)
            html.Write($"<tr class=\"groups\">{string.Concat(groups.Select(group => $"<th colspan=\"{group.Span}\">{Text(group.Title)}</th>"))}</tr>");
        html.Write("<tr>" + string.Concat(table.Titles.Select((title, column) => $"<th scope=\"col\"{(barred[column] ? " class=\"text\"" : Class(column))}>{Text(title)}</th>")));
        html.Write("</tr></thead>\n<tbody>\n");
        foreach (var row in table.Rows)
        {
            html.Write("<tr>");
            foreach (var (column, cell) in row.Index())
                html.Write($"<td{Class(column)}{Shade(cell.Shade)}>{(cell.IsMuted ? $"<i>{Text(cell.Text)}</i>" : Text(cell.Text))}{Bar(cell.Bar)}</td>");
            html.Write("</tr>\n");
        }

        html.Write("</tbody></table></div>\n</figure>\n");
    }

    private void Write(Figure figure)
    {
        var drawing = drawings[figure.Name];
        var size = figure.Charts.All(chart => chart.Width == Chart.SmallWidth) ? "small" : "large";
        html.Write($"<figure id=\"figure-{figure.Name}\">\n<figcaption><b>Figure {++figures}.</b> {Text(figure.Caption)}</figcaption>\n<div class=\"legend\">");
        foreach (var key in drawing.Keys)
            html.Write($"<svg width=\"{key.Width}\" height=\"{key.Height}\">{key.Svg("key")}</svg>");
        html.Write($"</div>\n<div class=\"panels {size}\" role=\"img\" aria-label=\"{Text(figure.Caption)}\">\n");
        foreach (var (index, panel) in drawing.Panels.Index())
            html.Write($"<svg viewBox=\"0 0 {panel.Width} {panel.Height}\">{panel.Svg($"f{figures}p{index}")}</svg>\n");
        html.Write("</div>\n</figure>\n");
    }
}
