using ShearLab.Cli;

Console.OutputEncoding = new System.Text.UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
using var input = Console.OpenStandardInput();
using var output = Console.OpenStandardOutput();
return App.Run(args, new Terminal(input, output, Console.Error, !Console.IsErrorRedirected));
