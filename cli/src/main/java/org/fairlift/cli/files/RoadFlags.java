package org.fairlift.cli.files;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give a situation its roads. */
public final class RoadFlags {
  @Option(
      names = "--roads",
      paramLabel = "MAP",
      description = "Take roads from a .osm.pbf or GeoJSON file.")
  private @Nullable Path map;

  @Option(
      names = "--join-km",
      paramLabel = "KM",
      description = "How far from a line of the map a centre may lie. Default: 5.")
  private @Nullable String joinKm;

  @Option(
      names = "--estimate-roads",
      description = "Where centres have no roads, guess them from lat and lon.")
  private boolean estimate;

  @Option(
      names = "--detour",
      paramLabel = "FACTOR",
      description = "Guess roads as this many times the straight line. Default: 1.4.")
  private @Nullable String detour;

  @Option(
      names = "--road-speeds",
      paramLabel = "CLASS=KMH,...",
      description = "Change the speeds on a map's roads, as in track=10.")
  private @Nullable String speeds;

  @Nullable Path map() {
    return map;
  }

  void addTo(Map<String, @Nullable String> options) {
    options.put("roadSpeeds", speeds);
    options.put("joinKm", joinKm);
    options.put("estimateRoads", detour == null && estimate ? "yes" : detour);
  }
}
