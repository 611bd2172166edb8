package org.cordon.internal.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Storage;
import org.cordon.internal.base.Workspace;
import org.cordon.internal.network.PreparedNetwork;
import org.cordon.internal.table.TableSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Networks as networkx, igraph, Gephi, yEd, R, KONECT and SciPy write them. A ~ ends a line. */
class OtherWritersTest {
  private static final String ZONES = "name,zone~al,A~bo,A~cy,B~di,B";
  private static final List<String> NAMED =
      List.of("A/al: bo", "A/bo: al cy*0.25", "B/cy: bo*0.25", "B/di:");
  private static final List<String> NUMBERED =
      List.of("all/1: 2", "all/2: 1 3*0.25", "all/3: 2*0.25", "all/4:");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "graph [ node [ id 5000000000 label \"al\" dir \"C:\\\" ] node [ id 1 label \"bo\" says \"a"
            + " \\\" b\" ]~node [ id 2 label \"cy\" graphics [ x INF ] ] # a remark~edge [ source"
            + " 5000000000 target 1 ] edge [ source 1 target 2 weight 25.E-02 ] ]",
        "Creator \"igraph\"~graph~[ node [ id 0 name \"al\" ] node [ id 1 name \"bo\" ] node [ id 2"
            + " name \"cy\" ]~edge [ source 0 target 1 weight 1 ] edge [ source 1 target 2 weight"
            + " 2.5e-1 ] ]",
        "<graphml><key id='v' for='node' attr.name='id'/><key id='w' for='edge'"
            + " attr.name='weight'/><graph><node id='n0'><data key='v'>al</data></node><node"
            + " id='n1'><data key='v'>bo</data></node><node id='n2'><data"
            + " key='v'>cy</data></node><edge source='n0' target='n1'/><edge source='n1'"
            + " target='n2'><data key='w'>.25</data></edge></graph></graphml>",
        "<gexf><graph><node id='0' label='al'/><node id='1' label='bo'/><node id='2'"
            + " label='cy'/><edge source='0' target='1'/><edge source='1' target='2'"
            + " weight='0.25'/></graph></gexf>",
        "al bo {}~bo cy {'at': \"it's {here}, at 1:30\", 'weight': np.float64(0.25), 'days': [1,"
            + " 2]}",
        "# made up~al,bo,{'weight': 1, 'a': None}~bo,cy,{'weight': 0.25}",
        "% made up~*Network x~*Vertices 3~1 \"al\" 0.1 0.2 0.5~2 bo~3 \"cy\"~*Arcs~2 3 0.25 c"
            + " Blue~*Edgeslist~1 2",
        "*vertices 3~1 al~2 bo~3 cy~*Matrix~0 1 0~1 0 0.25~0 0.25 0",
        ",al,bo,cy~al,0,1,0~bo,1,0,0.25~cy,0,0.25,0",
        "who;cy;al;bo~al;;;1~bo;0,25;1;NA~cy;0;0;0,25",
        "\"\",\"V1\",\"V2\",\"V3\"~\"al\",0,1,0~\"bo\",1,0,0.25~\"cy\",0,0.25,0",
        ",al,bo,cy~al,0,1,0~bo,0,0,0.25~cy,0,0,0",
        ",al,bo,cy,All~al,0,1,0,1~bo,1,0,0.25,1.25~cy,0,0.25,0,0.25~All,1,1.25,0.25,2.5",
        ",AL,BO,CY~al,0,1,0~bo,1,0,0.25~cy,0,0.25,0",
        "al,bo,cy~0,1,0~1,0,0.25~0,0.25,0",
        "al bo cy~al 0 1 0~bo 1 0 0.25~cy 0 0.25 0",
      })
  void namesAndWeightsAreTheSameInEveryFormat(String edges) throws IOException {
    assertThat(Listing.of(read(edges, ZONES, "weight"))).isEqualTo(NAMED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%%MatrixMarket matrix coordinate real general~4 4 4~1 2 1~2 1 1.0~2 3 2.5E-1~3 2 0.25",
        "%%MatrixMarket matrix coordinate real general~4 4 2~1 2 1~3 2 0.25",
        "%%MatrixMarket matrix array real symmetric~4 4~0~1~0~0~0~.25~0~0~0~0",
        "%%MatrixMarket matrix array real general~4 4~0~1~0~0~1~0~.25~0~0~.25~0~0~0~0~0~0",
        "% sym posweighted~% 2 4 4~1 2 1 900~2 3 .25 960",
        "*Vertices 4~*Edges~1 2~2 3 0.25",
        "0 1 0 0~1 0 0.25 0~0 0.25 0 0~0 0 0 0",
        ",X1,X2,X3,X4~1,0,1,0,0~2,1,0,0.25,0~3,0,0.25,0,0~4,0,0,0,0",
      })
  void numberedFormatsKeepPeopleWithNoContacts(String edges) throws IOException {
    assertThat(Listing.of(read(edges, null, "weight"))).isEqualTo(NUMBERED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<graphml xmlns:y='y'><graph><node id='g' yfiles.foldertype='group'><data"
            + " key='d'><y:GroupNode>"
            + "<y:NodeLabel>A<y:LabelModel/></y:NodeLabel><y:NodeLabel>Folder</y:NodeLabel></y:GroupNode></data><graph><node"
            + " id='1'/><node id='h'><graph><node id='2'/></graph><data"
            + " key='d'><y:NodeLabel>B</y:NodeLabel></data></node></graph></node><edge source='1'"
            + " target='2'/><edge source='1' target='h'/></graph></graphml>",
        "<gexf><graph><nodes><node id='A'><nodes><node id='1'/></nodes></node><node id='B'/>"
            + "<node id='2' pid='B'/></nodes><edge source='1' target='2'/></graph></gexf>",
        "graph [ node [ id 8 label \"A\" isGroup 1 ] node [ id 9 label \"B\" isGroup 1 ]~"
            + "node [ id 1 gid 8 ] node [ id 2 gid 9 ] edge [ source 1 target 2 ] ]",
        "*Vertices 2~1 1 0.0 0.0 ellipse zone A~2 2 0.0 0.0 ellipse zone B~*Edges~1 2",
        "*Vertices 2~*Edges~1 2~*Partition class.clu~*Vertices 2~A~B",
      })
  void groupsAreZonesAndNotPeople(String edges) throws IOException {
    assertThat(Listing.of(read(edges, null, null))).containsExactly("A/1: 2", "B/2: 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p1,p2,beta~1,2,1.0~2,3,1.0",
        "day,to_id,from_id~1,1,2~2,2,3",
        "\"\",\"V1\",\"V2\"~\"1\",1,2~\"2\",2,3",
        ",0,1~0,1,2~1,2,3~2,2,1",
        ",0,1~0,1,2~1,2,3",
        "1 2 2e-05~2 3 4",
        "1 2 {}~2 3 {}",
        "#x.py~# GMT Mon~# ~2 1 3~1~3",
        "% asym positive~1 2 3~2 3 1~3 2 2",
      })
  void findsTheTwoPeople(String edges) throws IOException {
    assertThat(Listing.of(read(edges, null, null)))
        .containsExactly("all/1: 2", "all/2: 1 3", "all/3: 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p_id,uid,team~2,1,A~3,2,A~1,3,B",
        "id,name,team~x,1,A~y,2,A~z,3,B",
        "age,badge,team~30,1,A~31,2,A~30,3,B",
        ",badge,floor~1,3,B~2,1,A~3,2,A",
        ",age,team~1,30,A~2,31,A~3,30,B",
      })
  void findsThePersonAndSaysSo(String zones) throws IOException {
    PreparedNetwork network = read("1,2~2,3", zones, null);
    assertThat(Listing.of(network)).containsExactly("A/1: 2", "A/2: 1 3", "B/3: 2");
    assertThat(network.notes()).anyMatch(note -> note.contains("is taken as the person"));
  }

  @Test
  void theNodesOfAGridKeepTheirCommas() throws IOException {
    assertThat(Listing.of(read("(0, 0) (0, 1) {}", null, null)))
        .containsExactly("all/(0, 0): (0, 1)", "all/(0, 1): (0, 0)");
  }

  @Test
  void nodeIdsStandIfTheZonesGoByThem() throws IOException {
    String gml =
        "graph [ node [ id 1 name \"2\" ] node [ id 2 name \"1\" ] node [ id 3 name \"4\" ] edge ["
            + " source 1 target 2 ] ]";
    PreparedNetwork network = read(gml, "1,A~2,B~4,B", null);
    assertThat(network.notes())
        .noneMatch(note -> note.contains("go by the node attribute"))
        .anyMatch(note -> note.contains("set aside 1 node"));
  }

  static Stream<Arguments> notes() {
    String two = "<node id='1'/><node id='2'/>";
    return Stream.of(
        arguments(",a,b~a,0,1~b,2,0", "the matrix is not symmetric"),
        arguments(",a,b~a,0,2~b,2,0", "the weight column is not used"),
        arguments("t,i,j,room~5,1,2,x", "not used: columns \"t\", \"room\""),
        arguments("% sym signed~1 2 -1", "negative or removed"),
        arguments(
            "<gexf>" + two + "<edge source='1' target='2' start='3'/></gexf>", "times are ignored"),
        arguments(
            "graph [ node [ id 1 a 1 a 2 ] node [ id 2 ] edge [ source 1 target 2 ] ]",
            "\"a\" has several values"),
        arguments(
            "graph [ node [ id 1 bipartite 0 ] node [ id 2 bipartite 1 ] edge [ source 1 target 2 ]"
                + " ]",
            "it is bipartite"),
        arguments("*Vertices 2~1 a~2 a~*Edges~1 2", "some labels are missing or alike"));
  }

  @ParameterizedTest
  @MethodSource("notes")
  void saysWhatItLeavesOut(String edges, String note) throws IOException {
    assertThat(read(edges, null, null).notes()).anyMatch(each -> each.contains(note));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "% bip unweighted~1 1~2 1 | | is a bipartite",
        "*Vertices 3 1~*Edges~1 2 | | is a bipartite",
        "%%MatrixMarket matrix coordinate pattern general~3 2 1~1 1 | | is a bipartite",
        ",chess,choir~al,1,0~bo,1,1 | | is a bipartite",
        ",al,bo,cy~al,0,1,1~bo,1,0,0 | | \"cy\" has no row",
        ",al,bo~al,0,1~bo,x,0 | | line 3: the matrix entry \"x\"",
        "*Vertices 2~1 a~2 b~1 2 | | line 4: more vertices than the 2",
        "*Vertices 2~*Matrix~0 1~1 | | has 3 values, and needs 4",
        "*Vertices 2~1 a~2 b~*Edges~1 7 | | line 5: an edge's target, \"7\", is not",
        "src,weight~1,0.5 | | no column for the second person",
        "cy,bo,al,~0,1,0,al~1,0,1,bo~0,1,0,cy | | If this is an adjacency matrix",
        "*Vertices 900000000 | | more than the limit",
        "a b {'w': 1}~b c {'w': 1 | | line 2: a line of a networkx edge list",
        "a b c {'w': 1} | | a delimiter that no name has",
        "<graphml><graph><node id='1'/></graph><graph><node id='1'/></graph></graphml> | | 2"
            + " graphs",
        "1 2 7 900~2 3 8 960~3 1 9 990 | | network.edge-columns = [1, 2]",
        "day,who,met,mins~7,1,2,40~8,2,3,50 | | network.edge-columns = [who, met]",
        "source,day,mins,cost~1,7,40,9~2,8,50,6 | | which column holds the second person",
        "1,2 | id,age,floor~1,30,A~2,31,A | which column is the zone",
        "1,2 | id,age,floor~1,30,A~2,31,A | network.zone-columns = [id, floor]",
        "1,2~2,3 | pid,badge,team~7,1,A~8,2,A~9,3,A | column \"pid\" is taken as the person",
        "1,2 | *Vertices 2~1~2 | is a Pajek file, and a table is needed",
      })
  void refusesWithAdviceThatFits(String edges, String zones, String message) {
    assertThatThrownBy(() -> read(edges, zones, null))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  static Stream<Arguments> otherFormats() {
    return Stream.of(
        arguments("\u00e2\u009b\u00be gt\1\0", "graph-tool"),
        arguments("\u0080\4\u0095\1\0", "pickle"),
        arguments("X\n\0\0\0\3\0\4", "RDS"),
        arguments("r\2\1\0\2\0", "Stata"),
        arguments("<stata_dta><header>", "Stata"),
        arguments("// mine\nstrict digraph \"a b\" {\n1 -> 2\n}", "DOT"),
        arguments("{\"nodes\": [], \"links\": []}", "JSON"),
        arguments("[[1, 2], [2, 3]]", "JSON"),
        arguments("DQc\n", "graph6"),
        arguments("DL N=3\nFORMAT = EDGELIST1\nDATA:\n1 2\n", "UCINET"),
        arguments("nodedef>name VARCHAR\na\n", "GDF"),
        arguments("1 al\n2 bo\n#\n1 2\n", "TGF"),
        arguments("# al\nbo 2\n# bo\ncy 3\n", "LGL"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("otherFormats")
  void refusesOtherFormatsByName(String bytes, String name) throws IOException {
    TableSource file = source(Files.writeString(folder.resolve("file"), bytes, ISO_8859_1), null);
    assertThatThrownBy(() -> read(file, null, null)).hasMessageContainingAll(name, "is not read");
  }

  @Test
  void aGraphFileIsReadFromAnArchiveOfSeveral() throws IOException {
    Path archive = folder.resolve("archive");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
      zip.putNextEntry(new ZipEntry("readme.txt"));
      zip.putNextEntry(new ZipEntry("g.net"));
      zip.write("*Vertices 4\n*Edges\n1 2\n2 3 0.25".getBytes(UTF_8));
    }
    assertThat(Listing.of(read(source(archive, "g.net"), null, "weight"))).isEqualTo(NUMBERED);
  }

  private PreparedNetwork read(String edges, String zones, String weight) throws IOException {
    return read(file("edges", edges), zones == null ? null : file("zones", zones), weight);
  }

  private PreparedNetwork read(TableSource edges, TableSource zones, String weight) {
    return new ContactFiles(edges, zones, ColumnHints.of(List.of(), List.of(), weight))
        .prepare(Workspace.none().in(Storage.DEFAULT.locate(folder.resolve("stored").toString())));
  }

  private TableSource file(String name, String text) throws IOException {
    return source(Files.writeString(folder.resolve(name), text.replace('~', '\n')), null);
  }

  private static TableSource source(Path path, String entry) {
    return new TableSource(List.of(Storage.DEFAULT.locate(path.toString())), entry, null);
  }
}
