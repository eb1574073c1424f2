// The peer for rays, three-mesh-bvh, and the race between it and our RayEntry on the same page.
import {DoubleSide, MathUtils, Ray, TorusKnotGeometry, Vector3} from 'three';
import {MeshBVH, SAH} from 'three-mesh-bvh';

const SIDE = 320, COUNT = SIDE * SIDE;
const rays = new Float64Array(6 * COUNT), distances = new Float64Array(COUNT);

/** With positions alone, so that the peer interpolates nothing at a hit. */
const knot = (along, around) =>
  new TorusKnotGeometry(1, 0.4, along, around).deleteAttribute('normal').deleteAttribute('uv');

const ours = mesh => buildOurs(mesh.attributes.position.array, Int32Array.from(mesh.index.array));

function peer(mesh, targetLeafSize) {
  const tree = new MeshBVH(mesh, {strategy: SAH, targetLeafSize});
  const ray = new Ray();
  return () => {
    for (let i = 0; i < COUNT; i++) {
      ray.origin.fromArray(rays, 6 * i);
      ray.direction.fromArray(rays, 6 * i + 3);
      distances[i] = tree.raycastFirst(ray, DoubleSide)?.distance ?? Infinity;
    }
  };
}

const peers = [1, 2, 4, 10].map(leafSize => ({leafSize, cast: peer(knot(500, 100), leafSize)}));
const casters = {ours: ours(knot(500, 100)), large: ours(knot(1600, 313))};

const random = () => 2 * MathUtils.seededRandom() - 1;
const inCube = () => new Vector3(random(), random(), random());

/** For each kind of ray, the start of one and a point that it passes. */
const kinds = {
  camera: i => [
    new Vector3(1, 2, 5),
    new Vector3(i % SIDE + 0.5, Math.floor(i / SIDE) + 0.5, SIDE / 2).divideScalar(SIDE / 3.6).subScalar(1.8),
  ],
  scattered: () => [inCube().setLength(4), inCube().multiplyScalar(1.5)],
};

/** In millions of rays a second. */
function speed(cast) {
  const start = performance.now();
  cast(rays, distances);
  return COUNT / (performance.now() - start) / 1000;
}

function found(cast) {
  cast(rays, distances.fill(NaN));
  return distances.slice();
}

const hitShare = all => all.filter(Number.isFinite).length / COUNT;

window.race = {
  /** Makes the rays, picks the peer's fastest tree for them, warms all up and compares the hits. */
  prepare(kind) {
    MathUtils.seededRandom(1);
    for (let i = 0; i < COUNT; i++) {
      const [origin, target] = kinds[kind](i);
      origin.toArray(rays, 6 * i);
      target.sub(origin).normalize().toArray(rays, 6 * i + 3);
    }
    const [best] = peers
        .map(each => ({...each, speed: Math.max(speed(each.cast), speed(each.cast), speed(each.cast))}))
        .sort((a, b) => b.speed - a.speed);
    casters.peer = best.cast;
    const theirs = found(casters.peer), own = found(casters.ours);
    return {
      leafSize: best.leafSize,
      disagreements: own.filter((t, i) => !(t === theirs[i] || Math.abs(t - theirs[i]) < 1e-9)).length,
      hitShare: hitShare(own),
      largeHitShare: hitShare(found(casters.large)),
    };
  },

  speed: name => speed(casters[name]),
};
