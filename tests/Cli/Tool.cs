using System.Text;

namespace ShearLab.Cli.Tests;

internal sealed record ToolResult(int Exit, string Out, string Error);

/// <summary>Runs the command line inside the test's process.</summary>
internal static class Tool
{
    public static ToolResult Run(params string[] args) => RunWithInput("", args);

    public static ToolResult RunWithInput(string input, params string[] args)
    {
        using var stdin = new MemoryStream(Encoding.UTF8.GetBytes(input));
        using var stdout = new MemoryStream();
        using var stderr = new StringWriter();
        var exit = App.Run(args, new Terminal(stdin, stdout, TextWriter.Synchronized(stderr), isInteractive: false));
        return new ToolResult(exit, Encoding.UTF8.GetString(stdout.ToArray()), stderr.ToString());
    }
}
