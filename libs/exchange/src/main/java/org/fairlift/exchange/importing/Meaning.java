package org.fairlift.exchange.importing;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairlift.exchange.notation.Words;

/** What a column seems to hold. The first whose HXL tag fits counts, or else whose words do. */
@SuppressWarnings("ImmutableEnumChecker") // Patterns do not change.
enum Meaning {
  LAT(true, "#geo.*\\+lat.*", "lat|latitude|latitud"),
  LON(true, "#geo.*\\+lon.*", "lon|long|lng|longitude|longitud"),
  PERSONS_PER_UNIT(true, "", "(persons?|people) per"),
  PAYLOAD(true, "", "payload"),
  WEIGHT(true, "", "weight|poids|peso"),
  VOLUME(true, "", "volume|volumen|cubic|cbm|m3"),
  SPEED(true, "", "speed|kmh"),
  DISTANCE(true, "", "km|distance|distancia|kilomet(re|er)s|miles"),
  DURATION(true, "", "hours|hrs|heures|horas|minutes|mins"),
  HOUSEHOLDS(
      true,
      "#(affected|inneed|population|targeted).*\\+(hh|households?)\\b.*",
      "households?|hhs?|families|menages|familles|hogares|familias"),
  PEOPLE(
      true,
      "#(affected|inneed|population|targeted).*",
      "people|persons|individuals|affected|population|idps|beneficiaries|personnes|individus|personas"),
  NEED(true, "", "needs?|needed|demand|required|requested|besoins?"),
  QUANTITY(true, "", "quantity|qty|total|stock|balance|on hand|available|quantite|cantidad"),
  SCENARIO(false, "#(event|crisis).*", "scenario|(disaster|event) (id|no|number|name)"),
  COMMODITY(false, "#item.*", "items?|commodity|product|article|articulo"),
  FROM(false, "", "from|origin|origine|origen"),
  TO(false, "", "to|destination|destino"),
  PLACE(
      false,
      "#(loc|adm\\d).*",
      "id|p?code|name|nom|nombre|site|camp|cent(re|er)|place|location|address|warehouse|depot|city|town|village|district|commune|province|region|lieu|entrepot"),
  NONE(false, "", "");

  private final boolean number;
  private final Pattern tag;
  private final Pattern words;

  Meaning(boolean number, String tag, String words) {
    this.number = number;
    this.tag = Pattern.compile(tag);
    this.words = Pattern.compile("\\b(" + words + ")\\b");
  }

  static Meaning of(SourceSheet sheet, String heading) {
    String tag = sheet.tag(heading).toLowerCase(Locale.ROOT).replace(" ", "");
    String words = words(heading);
    boolean numbers = sheet.holdsNumbers(heading);
    List<Meaning> possible = Stream.of(values()).filter(one -> numbers || !one.number).toList();
    return Stream.concat(
            possible.stream().filter(one -> !tag.isEmpty() && one.tag.matcher(tag).matches()),
            possible.stream().filter(one -> one.words.matcher(words).find()))
        .findFirst()
        .orElse(NONE);
  }

  /** The words of a heading, folded and with spaces between: {@code TotAffected} has two. */
  static String words(String heading) {
    return Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})")
        .splitAsStream(heading)
        .map(Words::fold)
        .collect(Collectors.joining(" "));
  }
}
