package dev.lanelight.internal.format.obj;

import dev.lanelight.internal.parse.LenientNumbers;
import dev.lanelight.model.ColorSpace;
import dev.lanelight.model.Image;
import dev.lanelight.model.ImageTexture;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A texture statement of an MTL file.
 *
 * @param path the image, as written
 * @param transform what {@code -s} and {@code -o} do to texture coordinates
 * @param strength the factor {@code -bm} of a bump map
 */
record MtlMap(String path, Transform transform, boolean clamp, double strength) {
  private static final Pattern WORD = Pattern.compile("[^\\s\u00a0]+");
  private static final int MAX_NUMBERS = 3;
  private static final Set<String> TAKES_NUMBERS =
      Set.of("-o", "-s", "-t", "-mm", "-bm", "-boost", "-texres");
  private static final Set<String> TAKES_WORD =
      Set.of("-clamp", "-blendu", "-blendv", "-cc", "-imfchan", "-type", "-colorspace");

  /** Parses the arguments. Options may come before or after the name, which may hold spaces. */
  static MtlMap parse(String arguments) {
    List<MatchResult> words = WORD.matcher(arguments).results().toList();
    Map<String, List<String>> options = new HashMap<>();
    int pathStart = -1;
    int pathEnd = 0;
    for (int i = 0; i < words.size(); i++) {
      String option = words.get(i).group().toLowerCase(Locale.ROOT);
      List<String> values = new ArrayList<>();
      if (TAKES_WORD.contains(option) && i + 1 < words.size()) {
        options.put(option, List.of(words.get(++i).group()));
      } else if (TAKES_NUMBERS.contains(option)) {
        int most = option.length() == 2 ? MAX_NUMBERS : option.equals("-mm") ? 2 : 1;
        while (values.size() < most && i + 1 < words.size() && isNumber(words.get(i + 1).group())) {
          values.add(words.get(++i).group());
        }
        options.put(option, values);
      } else {
        pathStart = pathStart < 0 ? words.get(i).start() : pathStart;
        pathEnd = words.get(i).end();
      }
    }
    Vec3 scale = new Vec3(number(options, "-s", 0, 1), number(options, "-s", 1, 1), 1);
    Vec3 offset = new Vec3(number(options, "-o", 0, 0), number(options, "-o", 1, 0), 0);
    return new MtlMap(
        arguments.substring(Math.max(0, pathStart), pathEnd),
        Transform.scaling(scale).then(Transform.translation(offset)),
        options.getOrDefault("-clamp", List.of("off")).getFirst().equalsIgnoreCase("on"),
        number(options, "-bm", 0, 1));
  }

  ImageTexture toTexture(Image image, ColorSpace colorSpace) {
    ImageTexture.Wrap wrap = clamp ? ImageTexture.Wrap.CLAMP : ImageTexture.Wrap.REPEAT;
    return ImageTexture.builder()
        .image(image)
        .colorSpace(colorSpace)
        .wrapU(wrap)
        .wrapV(wrap)
        .transform(transform)
        .build();
  }

  private static boolean isNumber(String word) {
    return Float.isFinite((float) LenientNumbers.parse(word).orElse(Double.NaN));
  }

  private static double number(
      Map<String, List<String>> options, String option, int position, double otherwise) {
    List<String> values = options.getOrDefault(option, List.of());
    return position < values.size()
        ? LenientNumbers.parse(values.get(position)).orElseThrow()
        : otherwise;
  }
}
