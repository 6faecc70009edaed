package dev.lanelight.internal.kernel;

/**
 * Where each quantity lies in a {@link SampleBatch}. A plane holds one float for each sample; a
 * vector or a colour is three planes in a row.
 */
public final class Planes {
  /** Floats from one plane to the next: a full batch, and room for a vector to overrun it. */
  public static final int PLANE = SampleBatch.CAPACITY + SampleBatch.MAX_LANES;

  public static final int VECTOR = 3 * PLANE;

  /** Offsets of a vector's second and third components. */
  public static final int Y = PLANE;

  public static final int Z = 2 * PLANE;

  /** Offsets of a colour's second and third channels. */
  public static final int GREEN = PLANE;

  public static final int BLUE = 2 * PLANE;

  /** Keeps a divisor from being zero. */
  public static final float TINY = 1e-37f;

  /** The most planes that a vertex has: position, normal and every optional attribute. */
  public static final int VERTEX_PLANES = 18;

  /** Floats from one corner's planes to the next's. */
  public static final int CORNER = VERTEX_PLANES * PLANE;

  /**
   * The three corners of each sample's triangle, with planes as in {@code VertexLayout}. The first
   * follows the array's 16-byte header by 48 bytes, so planes start on cache lines if the array
   * does.
   */
  public static final int A = 12;

  public static final int B = A + CORNER;
  public static final int C = B + CORNER;

  /** The offset of a corner's normal. */
  public static final int CORNER_NORMAL = VECTOR;

  /** The barycentric weight λ of each corner. */
  public static final int BARYCENTRICS = C + CORNER;

  /** 1 where the front of the face is seen, and -1 where the back is. */
  public static final int SIDE = BARYCENTRICS + VECTOR;

  /** Where each sample's ray starts. */
  public static final int ORIGIN = SIDE + PLANE;

  /** The unit vector back along the ray. */
  public static final int VIEW = ORIGIN + VECTOR;

  /** The hit position. */
  public static final int HIT = VIEW + VECTOR;

  /** The unit shading normal N, on the side that is seen. */
  public static final int NORMAL = HIT + VECTOR;

  public static final int N_DOT_V = NORMAL + VECTOR;
  public static final int N_DOT_L = N_DOT_V + PLANE;
  public static final int L_DOT_V = N_DOT_L + PLANE;

  /** The highlight S. */
  public static final int SPECULAR_LOBE = L_DOT_V + PLANE;

  /** The emission and ambient terms. */
  public static final int AMBIENT = SPECULAR_LOBE + PLANE;

  /** kd·c. */
  public static final int DIFFUSE = AMBIENT + VECTOR;

  /** ks. */
  public static final int SPECULAR = DIFFUSE + VECTOR;

  /** The radiance I that leaves the surface, or the value of a data channel. */
  public static final int RESULT = SPECULAR + VECTOR;

  /** The opacity; it follows the result, so that the two make four channels. */
  public static final int ALPHA = RESULT + VECTOR;

  /** Always 1. */
  public static final int ONE = ALPHA + PLANE;

  /** Always 0. */
  public static final int ZERO = ONE + VECTOR;

  /** The surface colour c. */
  public static final int COLOR = ZERO + VECTOR;

  /** The unit geometric normal, on the side that is seen. */
  public static final int GEOMETRIC_NORMAL = COLOR + VECTOR;

  /** A factor on one light: its attenuation or its visibility. */
  public static final int LIGHT_SCALE = GEOMETRIC_NORMAL + VECTOR;

  /** ks for one light, where it depends on the angle. */
  public static final int LIT_SPECULAR = LIGHT_SCALE + PLANE;

  /** The mirror coefficient kr. */
  public static final int REFLECTANCE = LIT_SPECULAR + VECTOR;

  /** The triangle's centroid. */
  public static final int CENTROID = REFLECTANCE + VECTOR;

  /** N, V, the vertex colour and I where the model is evaluated, if that is not at the hit. */
  public static final int EVAL_NORMAL = CENTROID + VECTOR;

  public static final int EVAL_VIEW = EVAL_NORMAL + VECTOR;
  public static final int EVAL_COLOR = EVAL_VIEW + VECTOR;
  public static final int EVAL_RESULT = EVAL_COLOR + VECTOR;

  /** The values of textures. */
  public static final int COLOR_MAP = EVAL_RESULT + VECTOR;

  public static final int SPECULAR_MAP = COLOR_MAP + VECTOR;
  public static final int EMISSION_MAP = SPECULAR_MAP + VECTOR;
  public static final int TEXEL = EMISSION_MAP + VECTOR;

  /** The width of each sample's ray cone at its origin. */
  public static final int ORIGIN_WIDTH = TEXEL + VECTOR;

  /** The width of the ray cone at the hit. */
  public static final int HIT_WIDTH = ORIGIN_WIDTH + PLANE;

  /** Texture coordinates; a third plane lets them be transformed as points. */
  public static final int UV = HIT_WIDTH + PLANE;

  /** The gradients of u and v along the surface. */
  public static final int GRADIENT_U = UV + VECTOR;

  public static final int GRADIENT_V = GRADIENT_U + VECTOR;

  /** The mip-map level. */
  public static final int MIP_LEVEL = GRADIENT_V + VECTOR;

  /** Four vectors that any step may overwrite. */
  public static final int SCRATCH = MIP_LEVEL + PLANE;

  /** The roughness r of the metal-rough model. */
  public static final int ROUGHNESS = SCRATCH + 4 * VECTOR;

  /** The greatest channel of what its dielectric part reflects head on. */
  public static final int DIELECTRIC_F0 = ROUGHNESS + PLANE;

  /** The values of its occlusion, roughness and metalness maps, in this order. */
  public static final int METAL_ROUGH_MAPS = DIELECTRIC_F0 + PLANE;

  /** The opacity that is left by holes, before transmission. */
  public static final int CUTOUT = METAL_ROUGH_MAPS + VECTOR;

  public static final int TRANSMISSION = CUTOUT + PLANE;

  /** The fraction of each channel that goes through glass. */
  public static final int TRANSMITTANCE = TRANSMISSION + PLANE;

  /** The fractions of a uniform environment that the diffuse and the specular lobe reflect. */
  public static final int DIFFUSE_ALBEDO = TRANSMITTANCE + VECTOR;

  public static final int SPECULAR_ALBEDO = DIFFUSE_ALBEDO + VECTOR;

  /** The environment's mean radiance over each of those lobes. */
  public static final int DIFFUSE_LIGHT = SPECULAR_ALBEDO + VECTOR;

  public static final int SPECULAR_LIGHT = DIFFUSE_LIGHT + VECTOR;

  /** The fraction of the environment that ambient occlusion leaves. */
  public static final int UNOCCLUDED = SPECULAR_LIGHT + VECTOR;

  /** 1 where a reflected ray may follow, and 0 at the ray tracer's last depth. */
  public static final int MAY_REFLECT = UNOCCLUDED + PLANE;

  /** What reaches the camera of the light that leaves along a path's ray. */
  public static final int THROUGHPUT = MAY_REFLECT + PLANE;

  /** A pair of random numbers, for a direction or a point. */
  public static final int RANDOM = THROUGHPUT + VECTOR;

  /** The random numbers that choose a lobe, and whether the path goes on. */
  public static final int RANDOM_LOBE = RANDOM + 2 * PLANE;

  public static final int RANDOM_ROULETTE = RANDOM_LOBE + PLANE;

  /** The probability that a sampled direction comes from the specular lobe. */
  public static final int SPECULAR_CHANCE = RANDOM_ROULETTE + PLANE;

  /** A sampled unit direction L. */
  public static final int DIRECTION = SPECULAR_CHANCE + PLANE;

  /** f·(N·L) in that direction, and the density over solid angle with which the BSDF samples it. */
  public static final int BSDF = DIRECTION + VECTOR;

  public static final int BSDF_DENSITY = BSDF + VECTOR;

  /**
   * The vector to a point on a light, the radiance from there, and the density of its direction.
   */
  public static final int TO_LIGHT = BSDF_DENSITY + PLANE;

  public static final int LIGHT_RADIANCE = TO_LIGHT + VECTOR;
  public static final int LIGHT_DENSITY = LIGHT_RADIANCE + VECTOR;

  /** Always 0, 1, 2 and so on. */
  public static final int SAMPLE_NUMBERS = LIGHT_DENSITY + PLANE;

  static final int TOTAL_LENGTH = SAMPLE_NUMBERS + PLANE;

  private Planes() {}
}
