package dev.lanelight.internal.geometry;

import dev.lanelight.internal.material.PreparedMaterial;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.internal.texture.MipMapCache;
import dev.lanelight.model.Bounds;
import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All that frames of one set of objects share, whatever their camera, lights and options. */
public final class PreparedScene {
  /** A meshlet's number and a triangle's must fit one positive int together. */
  private static final int MAX_MESHLETS = 1 << (Integer.SIZE - 1 - MeshletMesh.TRIANGLE_BITS);

  /** Smaller meshes are cut into meshlets side by side, one to a thread. */
  private static final int LARGE_MESH = 32_768;

  private final List<SceneObject> objects;
  private final @Nullable Vec3 floorUp;
  private final WorldSpace space;
  private final IdentityHashMap<Mesh, Map<Double, MeshletMesh>> meshes = new IdentityHashMap<>();
  private final MipMapCache mipMaps;
  private final List<Instance> instances = new ArrayList<>();
  private final List<Instance> subjects;
  private final Bounds subjectBounds;
  private final Bounds bounds;
  private final int[] instanceOfMeshlet;
  private final long triangleCount;

  /** Prepares a scene, taking over what it shares with the one before. */
  public PreparedScene(Scene scene, @Nullable PreparedScene before, Workers workers) {
    objects = scene.objects();
    floorUp = scene.floor() ? scene.camera().up() : null;
    space = WorldSpace.of(scene);
    mipMaps = new MipMapCache(before == null ? null : before.mipMaps);
    buildMeshlets(before, workers);
    IdentityHashMap<Material, PreparedMaterial[]> surfaces = new IdentityHashMap<>();
    for (SceneObject object : objects) {
      place(object, Objects.requireNonNull(find(object)), surfaces);
    }
    subjects = List.copyOf(instances);
    subjectBounds = boundsOf(subjects);
    if (scene.floor() && !subjects.isEmpty()) {
      SceneObject floor = Floor.under(subjects, scene, space);
      place(floor, new MeshletMesh(floor.geometry().mesh(), 180, workers), surfaces);
    }
    bounds = boundsOf(instances);
    mipMaps.fill(workers);
    instanceOfMeshlet = new int[nextMeshlet()];
    for (int i = 0; i < instances.size(); i++) {
      Instance instance = instances.get(i);
      Arrays.fill(
          instanceOfMeshlet,
          instance.firstMeshlet(),
          instance.firstMeshlet() + instance.mesh().meshletCount(),
          i);
    }
    triangleCount = scene.triangleCount();
  }

  /** Returns whether this is the preparation of a scene. */
  public boolean serves(Scene scene) {
    return objects.equals(scene.objects())
        && (floorUp == null
            ? !scene.floor()
            : scene.floor() && floorUp.minus(scene.camera().up()).length() == 0);
  }

  /** Returns whether another scene could take over any of this one's meshes. */
  public boolean sharesMeshWith(Scene scene) {
    for (SceneObject object : scene.objects()) {
      if (find(object) != null) {
        return true;
      }
    }
    return false;
  }

  public WorldSpace space() {
    return space;
  }

  /** Returns everything that is drawn, in the order of its meshlets' numbers. */
  public List<Instance> instances() {
    return instances;
  }

  /** Returns the instances without the floor. */
  public List<Instance> subjects() {
    return subjects;
  }

  /** Returns a box around the subjects, in world space. */
  public Bounds subjectBounds() {
    return subjectBounds;
  }

  /** Returns a box around all instances, in world space. */
  public Bounds bounds() {
    return bounds;
  }

  public int meshletCount() {
    return instanceOfMeshlet.length;
  }

  /** Returns the place in {@link #instances} of the owner of a scene-wide meshlet number. */
  public int instanceOf(int meshlet) {
    return instanceOfMeshlet[meshlet];
  }

  /** Returns that owner. */
  public Instance owner(int meshlet) {
    return instances.get(instanceOfMeshlet[meshlet]);
  }

  public long triangleCount() {
    return triangleCount;
  }

  private @Nullable MeshletMesh find(SceneObject object) {
    Map<Double, MeshletMesh> byAngle = meshes.get(object.geometry().mesh());
    return byAngle == null ? null : byAngle.get(object.creaseAngle());
  }

  private void buildMeshlets(@Nullable PreparedScene before, Workers workers) {
    List<SceneObject> small = new ArrayList<>();
    IdentityHashMap<Mesh, Set<Double>> seen = new IdentityHashMap<>();
    for (SceneObject object : objects) {
      Mesh mesh = object.geometry().mesh();
      if (seen.computeIfAbsent(mesh, key -> new HashSet<>()).add(object.creaseAngle())) {
        MeshletMesh earlier = before == null ? null : before.find(object);
        if (earlier != null) {
          keep(object, earlier);
        } else if (mesh.primitiveCount() >= LARGE_MESH) {
          keep(object, new MeshletMesh(mesh, object.creaseAngle(), workers));
        } else {
          small.add(object);
        }
      }
    }
    workers.forEach(
        small.size(),
        (worker, i) ->
            keep(
                small.get(i),
                new MeshletMesh(
                    small.get(i).geometry().mesh(), small.get(i).creaseAngle(), workers)));
  }

  private synchronized void keep(SceneObject object, MeshletMesh mesh) {
    meshes.computeIfAbsent(mesh.source(), key -> new HashMap<>()).put(object.creaseAngle(), mesh);
  }

  /** Each material has up to two surfaces: for meshes without and with vertex opacity. */
  private void place(
      SceneObject object, MeshletMesh mesh, IdentityHashMap<Material, PreparedMaterial[]> known) {
    if (mesh.meshletCount() == 0) {
      return;
    }
    if (mesh.meshletCount() > MAX_MESHLETS - nextMeshlet()) {
      throw new IllegalArgumentException(
          "the scene is too large: its instances make more than "
              + MAX_MESHLETS
              + " meshlets of triangles");
    }
    int variant = mesh.source().has(Mesh.Attribute.OPACITY) ? 1 : 0;
    PreparedMaterial[] surfaces = new PreparedMaterial[mesh.source().partCount()];
    for (int part = 0; part < surfaces.length; part++) {
      PreparedMaterial[] variants =
          known.computeIfAbsent(object.material(part), key -> new PreparedMaterial[2]);
      if (variants[variant] == null) {
        variants[variant] = new PreparedMaterial(object.material(part), variant == 1, mipMaps);
      }
      surfaces[part] = variants[variant];
    }
    instances.add(new Instance(object, mesh, surfaces, nextMeshlet(), space));
  }

  private int nextMeshlet() {
    return instances.isEmpty()
        ? 0
        : instances.getLast().firstMeshlet() + instances.getLast().mesh().meshletCount();
  }

  /** Returns a box around instances, in world space. */
  public static Bounds boundsOf(List<Instance> instances) {
    Bounds union = Bounds.EMPTY;
    for (Instance instance : instances) {
      union = union.union(instance.bounds());
    }
    return union;
  }
}
