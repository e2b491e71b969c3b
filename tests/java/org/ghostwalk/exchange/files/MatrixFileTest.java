package org.ghostwalk.exchange.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Bytes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.ghostwalk.Lab;
import org.ghostwalk.exchange.text.Delimited;
import org.ghostwalk.exchange.text.InputForm;
import org.ghostwalk.exchange.text.Json;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.interfaces.IExpr;

class MatrixFileTest {
  private static final String SKEW = "{{0,1,-2},{-1,0,3},{2,-3,0}}";
  private static final String BANNER = "%%MatrixMarket matrix ";

  @TempDir Path folder;
  private final Lab lab = new Lab();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,1,-2\n-1,0,3\n2,-3,0\n",
        "\uFEFF0;1;-2\r\n-1;0;3\r\n2;-3;0",
        "# a comment\n0\t1\t-2\n-1\t0\t3\n\n2\t-3\t0\n",
        "My matrix,,\n0,1,-2\n-1,0,3\n2,-3,0\n",
        "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",0,1,-2\n\"2\",-1,0,3\n\"3\",2,-3,0\n",
        "\"V1\" \"V2\" \"V3\"\n\"1\" 0 1 -2\n\"2\" -1 0 3\n\"3\" 2 -3 0\n",
        "V1,V2,V3\n0,1,-2\n-1,0,3\n2,-3,0\n",
        "     [,1] [,2] [,3]\n[1,]    0    1   -2\n[2,]   -1    0    3\n[3,]    2   -3    0\n",
        ",0,1,2\n0,0,1,-2\n1,-1,0,3\n2,2,-3,0\n",
        ",a,b,c\na,0,1,-2\nb,-1,0,3\nc,2,-3,0\n",
        "[[ 0  1 -2]\n [-1  0  3]\n [ 2 -3  0]]\n",
        ",a,b,c\nr1,0,1,-2\nr2,-1,0,3\nr3,2,-3,0\n",
        "    a  b  c\nr1  0  1 -2\nr2 -1  0  3\nr3  2 -3  0\n",
        "[ 0  1 -2]\n[-1  0  3]\n[ 2 -3  0]\n",
        "(* made by\n Put *)\n" + SKEW,
        "# name: m\n# type: matrix\n# rows: 3\n# columns: 3\n 0 1 -2\n -1 0 3\n 2 -3 0\n",
        "array([[ 0,  1, -2],\n       [-1,  0,  3],\n       [ 2, -3,  0]], dtype=int32)",
        "[\n [\n  0,\n  \"2/2\",\n  -2\n ],\n [-1,0,3],\n [2,-3,0]\n]",
        "```\n// rows\n\u001B[1m" + SKEW + "\n```",
        BANNER + "array integer general\n% by columns\n3 3\n0\n-1\n2\n1\n0\n-3\n-2\n3\n0\n",
        BANNER + "array integer skew-symmetric\n3 3\n-1\n2\n-3\n",
        BANNER + "coordinate integer skew-symmetric\n3 3 3\n3 2 -3\n2 1 -1\n3 1 2\n"
      })
  void oneMatrixInManyFormats(String text) throws IOException {
    lab.same(read(text), SKEW);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1/3,x,w[1,2],0.5|{{1/3,x,w[1,2],0.5}}",
        "1.000000000000000056e-01 -2.500000000000000000e+00|{{0.1,-2.5}}",
        "1.0000076293945312 1.0000076293945313|{{N[1+2^-17],N[1+2^-17]}}",
        "0,5;1,5e-05|{{0.5,1.5*^-5}}",
        "V1,y\\n1,2|{{V1,y},{1,2}}",
        "(1+2j) 3i|{{1+2*I,3*I}}",
        "[[0. +0.j 2.+10.j]\\n [1. -3.j 4. +1.j]]|{{0.,2.+10.*I},{1.-3.*I,4.+1.*I}}",
        "[[Fraction(1, 3), np.float64(-0.5)], [atan(x),"
            + " 2/Rational(1,2)]]|{{1/3,-0.5},{ArcTan[x],4}}",
        "{{0.25`20,1.5`*^-3}}|{{N[1/4,20],0.0015}}",
        BANNER + "array real general\\n2 1\\n0.25-102\\n1.5D-03|{{2.5*^-103},{0.0015}}",
        BANNER + "coordinate pattern symmetric\\n2 2 1\\n2 1|{{0,1},{1,0}}",
        BANNER + "coordinate complex hermitian\\n2 2 1\\n2 1 1 2|{{0,1-2*I},{1+2*I,0}}",
        BANNER + "array real general\\n1 2\\n0.5\\n-1e2|{{0.5,-100.}}"
      })
  void integersFractionsAndSymbolsAreExactAndDecimalsAreReals(String text, String matrix)
      throws IOException {
    lab.same(read(text.replace("\\n", "\n")), matrix);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,2\\n3\\n|line 2: this row has 1 cells",
        "1,2,3\\n4,,6|line 2: cell 2 is empty",
        ",1\\n-1,0|line 1: cell 1 is empty",
        "1,2\\n3,NA|line 2: NA marks a missing value",
        "[[1,2],\\n[3,null]]|line 2: null marks a missing value",
        "[[1,2],\\n[3]]|line 2: this row has 1 cells",
        "[[1,2],[3,4]|not a row in brackets",
        "0,(2.5)|may be a negative number",
        "1,2\\n#N/A,3\\n4,5|line 2: #N/A marks a missing value",
        "1,2\\n,\\n3,4|line 2: every cell is empty",
        "[[true,1]]|true is not a number",
        "1,0.25-102|a sum, or Fortran's 0.25E-102",
        "[[1. -3.j 4.]]|may be an entry, or a part",
        "[[1, log(8, 2)]]|the base of log",
        "# type: sparse matrix\\n2 1 -3\\n1 2 3|Octave",
        "1,Get[x]|not a mathematical function",
        "1,Factorial[10^9]|no number past 1000",
        "1,(9^999)^999|exponents multiply",
        "1,1/0.|divides by zero",
        BANNER + "coordinate real general\\n2 2 2\\n1 1 1|line 2: these sizes need 2 entries",
        BANNER
            + "coordinate real general\\n"
            + "2 2 1\\n"
            + "3 1 1|line 3: \"3\" is not a whole number from 1 to 2",
        BANNER
            + "coordinate real skew-symmetric\\n"
            + "2 2 2\\n"
            + "2 1 1\\n"
            + "1 2 1|line 4: row 1 and column 2 have an entry already",
        BANNER + "coordinate real skew-symmetric\\n2 2 1\\n1 1 1|only zeros on its diagonal",
        BANNER + "coordinate real general\\n99999 99999 0|past the limit"
      })
  void aBadFileIsRefusedWithItsLine(String text, String cause) throws IOException {
    lab.refuses(read(text.replace("\\n", "\n")), cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{{0,-1/3,10^2000+1},{x^2000,-a*b/c,w[1,2]}}",
        "{{0.1,-1.5*^-7,1.*^200},{2.*x,Complex[0.5,-1.],2-3*I}}",
        "{{Sqrt[2],E^(-t),Pi*x^(1/3)},{w[{0,1},t],(1+x)^n,OwenT[h,1/2]}}",
        "{{Erfc[1/(2*Sqrt[t])]},{BesselI[3,t]},{Binomial[2*T,T]/4^T}}",
        "PairwiseMatrix[LatticeWalks[{0,2},T,p]]",
        "GhostMatrix[LatticeWalks[{0,2},1],{},{{1,1}}]",
        "{{Subscript[a,1],Piecewise[{{1,x>0}}]}}",
        "{{N[Pi+I*E,30],N[(1-I)/3,30]*10^-400,N[I/3,30]*x}}",
        "PairwiseMatrix[BrownianMotions[{0,1,200},1],WorkingPrecision->30]",
        "PairwiseMatrix[LatticeWalks[{0,2},2,{p,1/3}],WorkingPrecision->30]"
      })
  @Tag(Lab.SLOW)
  void whatExportWritesReadsBack(String matrix) throws IOException {
    IExpr value = lab.eval(matrix);
    for (String text :
        List.of(
            Delimited.write(value, ','),
            Delimited.write(value, '\t'),
            Json.write(value),
            InputForm.write(value))) {
      assertThat(InputForm.write(lab.eval(read(text)))).as(text).isEqualTo(InputForm.write(value));
    }
  }

  @Test
  void namesThatAreLeftOutGetANotice() throws IOException {
    lab.eval(read("V1,V2\n1,2\n"));
    assertThat(lab.notices()).contains("line 1: this row is taken for names");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "state,a,b\na,0,1\nb,-1,0",
        "0,1\n0,5\n-5,0",
        "X1,X2\n1,2\n3,4",
        "0,0,5\n1,-5,0",
        "0,1,2\n5,6,7\n8,9,4"
      })
  void entriesThatLookLikeNamesGetANotice(String text) throws IOException {
    lab.eval(read(text));
    assertThat(lab.notices()).contains("is read as entries");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,2,\\n3,4,|ends in an empty cell",
        "My matrix\\n1,2|a title",
        "1,cbrtish(8)|no function that Symja knows"
      })
  void whatIsLeftOutOrUnknownGetsANotice(String text, String notice) throws IOException {
    lab.eval(read(text.replace("\\n", "\n")));
    assertThat(lab.notices()).contains(notice);
  }

  @Test
  void aGzipFileIsReadWithinTheSizeLimit() throws IOException {
    lab.same(read(gzip(SKEW.getBytes(StandardCharsets.UTF_8))), SKEW);
    lab.refuses(read(gzip(new byte[TextFile.MAX_BYTES + 1])), "unpacked", "32 MB");
    lab.refuses(read(Arrays.copyOf(gzip(new byte[100]), 14)), "incomplete gzip");
    byte[] row = gzip("1,2\n".getBytes(StandardCharsets.UTF_8));
    lab.same(read(Bytes.concat(row, row)), "{{1,2},{1,2}}");
    lab.refuses(read(Bytes.concat(row, Arrays.copyOf(row, 7))), "incomplete gzip");
  }

  @ParameterizedTest
  @CsvSource({"504b0304,zip", "425a6839314159265359,bzip2", "fd377a585a00,xz", "28b52ffd,zstd"})
  void anotherPackingIsNamed(String start, String name) throws IOException {
    lab.refuses(read(HexFormat.of().parseHex(start)), "packed as " + name);
  }

  @Test
  void anEdgeListFromROrNetworkxIsUnderstoodOrRefused() throws IOException {
    lab.same("First[" + graph("1,1e+05,2\n100000,3,5\n") + "]", "{{1,100000,2},{100000,3,5}}");
    lab.eval(graph("1,2,\n2,3,5\n"));
    assertThat(lab.notices()).contains("line 1: this edge has no weight");
    lab.refuses(graph("1 1\n3 {'weight': 0.5}\n3 0\n"), "line 2", "multiline adjacency list");
  }

  private static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(content);
    }
    return packed.toByteArray();
  }

  private String read(byte[] bytes) throws IOException {
    return "ReadMatrix[" + Lab.quoted(Files.write(folder.resolve("matrix"), bytes)) + "]";
  }

  @Test
  void anEdgeListMayBeAMatrixMarketFile() throws IOException {
    String edges = "2 3 2\n1 2 5\n2 3 7\n";
    lab.same(
        "First[" + graph(BANNER + "coordinate integer general\n" + edges) + "]",
        "{{1,2,5},{2,3,7}}");
    lab.refuses(graph(edges), "line 1", "sizes of a Matrix Market file");
    lab.refuses(graph(BANNER + "coordinate pattern symmetric\n3 3 1\n3 1\n"), "ReadMatrix");
  }

  @Test
  void aVertexInTwoEncodingsIsRefused() throws IOException {
    byte[] mixed =
        Bytes.concat(
            "1,café\n".getBytes(StandardCharsets.UTF_8), "café,3\n".getBytes(TextFile.WESTERN));
    Path file = Files.write(folder.resolve("mixed.csv"), mixed);
    lab.refuses("ReadSpacetimeGraph[" + Lab.quoted(file) + ",{1},{3}]", "café", "two encodings");
    Files.write(
        file,
        Bytes.concat(
            "1,café\n".getBytes(StandardCharsets.UTF_8), "cafŽ,3\n".getBytes(TextFile.WESTERN)));
    lab.refuses("ReadSpacetimeGraph[" + Lab.quoted(file) + ",{1},{3}]", "café", "two encodings");
    lab.refuses(graph(new String(mixed, TextFile.WESTERN)), "café", "two encodings");
  }

  @Test
  void textStaysTextInASpreadsheetAndNamesTheSameVertex() throws IOException {
    assertThat(Delimited.write(lab.eval("<|\"@a\"->\"=1+1\",-1->-1/2|>"), ','))
        .isEqualTo("'@a,'=1+1\n-1,-1/2\n");
    String edges = "{{1,\"-a\",2},{\"-a\",3,5}}";
    lab.same("First[" + graph(Delimited.write(lab.eval(edges), ',')) + "]", edges);
  }

  private String read(String text) throws IOException {
    return "ReadMatrix[" + Lab.quoted(Files.writeString(folder.resolve("matrix"), text)) + "]";
  }

  private String graph(String text) throws IOException {
    return "ReadSpacetimeGraph["
        + Lab.quoted(Files.writeString(folder.resolve("edges"), text))
        + ",{1},{3}]";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[1.000 E-30 2.000 E-30];[3.000 E-30 4.000 E-30]|PARI",
        "1.0000 E40|PARI",
        "1.-102 2;3 4|Fortran",
        "0.500-10.250 1;10.250-20.000 1|fields that touch",
        "1 oo;2 3|missing value",
        "# type: matrix;# rows: 3;# columns: 2;1 2;3 4|3 by 2"
      })
  void whatMayHaveLostOrGainedACellIsRefused(String lines, String cause) throws IOException {
    lab.refuses(read(lines.replace(';', '\n').getBytes(StandardCharsets.UTF_8)), cause);
  }
}
