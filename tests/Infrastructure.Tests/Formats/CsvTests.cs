using System.Text;
using FloodPlatform.Application.Common;
using FloodPlatform.Infrastructure.Formats;

namespace FloodPlatform.Infrastructure.Tests.Formats;

[SetCulture("de-DE")]
public class CsvTests
{
    private const string Clean = "placeCode,name,lat,value\n0071,Río Ñandú,1.125,48200\n0102,\"Mbale, east\",-0.5,1234.5\n";

    private static readonly (string?, string?, double?, double?)[] Expected =
    [
        ("0071", "Río Ñandú", 1.125, 48200),
        ("0102", "Mbale, east", -0.5, 1234.5),
    ];

    [TestCase("utf-8", true)]
    [TestCase("utf-16", true)]
    [TestCase("utf-16", false)]
    [TestCase("utf-16BE", true)]
    [TestCase("utf-16BE", false)]
    [TestCase("utf-32", true)]
    public void Every_Unicode_encoding_gives_the_same_rows(string name, bool withMark)
    {
        var encoding = Encoding.GetEncoding(name);

        var table = Table([.. withMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Clean)]);

        Assert.That(Rows(table), Is.EqualTo(Expected));
        Assert.That(table.Warnings, Is.Empty);
    }

    [Test]
    public void Windows_1252_gives_the_same_rows_and_says_that_it_was_a_guess()
    {
        var table = Table(Encoding.Latin1.GetBytes(Clean));

        Assert.That(Rows(table), Is.EqualTo(Expected));
        Assert.That(table.Warnings, Has.One.Contains("Windows-1252"));
    }

    [TestCase(
        "placeCode;name;lat;value\r\n0071;Río Ñandú;1,125;48.200\r\n0102;Mbale, east;-0,5;1.234,5\r\n",
        TestName = "Semicolons and decimal commas"
    )]
    [TestCase(
        "sep=;\nplaceCode;name;lat;value\n0071;Río Ñandú;1.125;48 200\n0102;Mbale, east;−0.5;1'234.5",
        TestName = "Excel's separator line and grouped digits"
    )]
    [TestCase(
        "placeCode\tname\tlat\tvalue\r0071\tRío Ñandú\t1.125\t48,200\r0102\tMbale, east\t-.5\t1,234.5",
        TestName = "Tabs and thousands"
    )]
    [TestCase(
        " PLACE_CODE ,Name,Latitude,Value,\n0071,Río Ñandú,1.125,48200,\n 0102 , \"Mbale, east\" ,-0.5,1.2345E+3,,",
        TestName = "Other case, spacing and names"
    )]
    [TestCase(
        "Stations; north, 2031\n\n,,,\nplaceCode,name,lat,value\n#adm+code,#name,,#value\n0071,Río Ñandú,1.125,48200\n\n,,,\n0102,\"Mbale, east\",-0.5,1234.5\n\n",
        TestName = "A title, tags and empty rows"
    )]
    [TestCase(
        "placeCode,name,lat,value\n\"=\"\"0071\"\"\",Río Ñandú,1.125,48200\nplaceCode,name,lat,value\n0102.0,\"Mbale, east\",-0.5,1234.5",
        TestName = "Dressed codes and a repeated header"
    )]
    public void Other_forms_give_the_same_rows(string text) => Assert.That(Rows(Table(Encoding.UTF8.GetBytes(text))), Is.EqualTo(Expected));

    [TestCase("placeCode;lat;value\nA;1;1.234", "may mean 1.234 or 1234")]
    [TestCase("placeCode,lat,value\nA,1,\"1,234\"", "may mean 1234 or 1.234")]
    [TestCase("placeCode,lat,value\nA,1,\"1,234\"\nB,1,1.5\nC,1,\"1,5\"", "may mean")]
    [TestCase("placeCode,lat,value\nA,1,5,7", "4 cells and the header 3")]
    [TestCase("placeCode,lat,value\nA,1,\"5\nB,2,6\n", "never closed")]
    [TestCase("placeCode,lat,value\n3.17404E+15,1,5", "lost digits")]
    [TestCase("placeCode,lat,value\nA,1,12,34.5.6", "cells")]
    [TestCase("placeCode,lat,value\nA,1,n/a", "must be a number, not 'n/a'")]
    [TestCase("placeCode,name,lat,value\nTotal,,1,5", "row of totals")]
    [TestCase("placeCode,lat,value,value\nA,1,5,6", "value more than once")]
    [TestCase("Title\nplaceCode,value\nA,5", "lacks lat; it has placeCode, value")]
    [TestCase("PK\u0003\u0004", "save it as CSV")]
    public void What_could_be_misread_is_refused_with_its_cause(string text, string cause) =>
        Assert.That(() => Rows(Table(Encoding.UTF8.GetBytes(text))), Throws.InstanceOf<RefusalException>().With.Message.Contains(cause));

    [Test]
    public void Mixed_encodings_and_other_scripts_are_refused_with_the_line()
    {
        byte[][] files =
        [
            [.. Encoding.UTF8.GetBytes(Clean), .. Encoding.Latin1.GetBytes("3,Sé,1,1")],
            [.. "placeCode,name,lat,value\n\n\n3,"u8, 0xD1, 0xEE, 0xEF, 0xE8, .. ",1,1"u8],
        ];

        Assert.That(
            files.Select(file => Assert.Throws<RefusalException>(() => Table(file))!.Message),
            Has.All.StartsWith("Line 4 is not UTF-8")
        );
    }

    [Test]
    public void Rows_are_counted_from_the_first_with_data_and_lines_from_the_top() =>
        Assert.That(
            Table("Title\nplaceCode,lat\n#a,#b\nA,1\n\nB,2"u8.ToArray()).Rows.Select(row => (row.Number, row.Line)),
            Is.EqualTo([(1, 4), (2, 6)])
        );

    [Test]
    public void Too_many_rows_and_an_endless_row_are_too_large()
    {
        string[] texts =
        [
            "placeCode,lat\n" + string.Concat(Enumerable.Repeat("A,1\n", 11)),
            "placeCode,lat\nA,1" + new string(',', 3 << 20),
        ];

        Assert.That(
            texts.Select(text => Assert.Throws<RefusalException>(() => Rows(Table(Encoding.UTF8.GetBytes(text))))!.Kind),
            Has.All.EqualTo(Refusal.TooLarge)
        );
    }

    private static Table Table(byte[] bytes) =>
        new CsvTableReader().Read(new Upload("test", () => new MemoryStream(bytes)), ["placeCode", "lat"], mostRows: 10);

    private static List<(string?, string?, double?, double?)> Rows(Table table) =>
        [.. table.Rows.Select(row => (row.Code("placeCode"), row.Text("name"), row.Figure("lat", largest: 90), row.Figure("value")))];
}
