// The peer: the terrain in three.js. Named imports let the bundler drop what is not used.
import {
  AmbientLight, Color, DirectionalLight, Mesh, MeshPhongMaterial, PerspectiveCamera, PlaneGeometry,
  Scene, WebGLRenderer,
} from 'three';
import {heights, terrain} from './terrain.js';

const canvas = document.querySelector('canvas');
const renderer = new WebGLRenderer({canvas, antialias: false});

const geometry = new PlaneGeometry(terrain.extent, terrain.extent, terrain.grid, terrain.grid);
geometry.rotateX(-Math.PI / 2);
const position = geometry.attributes.position;
for (let i = 0; i < position.count; i++) position.setY(i, heights[i]);
geometry.computeVertexNormals();

// three.js scales a highlight by (shininess + 2) / 8, and divides all light by pi. Undoing both
// gives the same brightness, for the same work.
const material = new MeshPhongMaterial({
  color: new Color(...terrain.color),
  specular: new Color().setScalar(terrain.specular * 8 / (terrain.shininess + 2)),
  shininess: terrain.shininess,
});
const sun = new DirectionalLight(0xffffff, Math.PI * terrain.sun);
sun.position.set(...terrain.toSun);

const scene = new Scene();
scene.background = new Color(...terrain.backdrop);
scene.add(new Mesh(geometry, material), sun, new AmbientLight(0xffffff, Math.PI * terrain.ambient));

const camera =
    new PerspectiveCamera(terrain.fov, canvas.width / canvas.height, terrain.near, terrain.far);

function draw({eye, target}) {
  camera.position.set(eye[0], eye[1], eye[2]);
  camera.lookAt(target[0], target[1], target[2]);
  renderer.render(scene, camera);
}

draw(terrain.start);
probe.firstFrameIssued(canvas, draw);
