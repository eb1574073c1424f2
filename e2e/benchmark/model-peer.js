// The peer for models: three.js's OBJLoader, and a lit mesh scaled into the cube from -1 to 1.
import {
  AmbientLight, Box3, Color, DirectionalLight, Group, Mesh, MeshPhongMaterial, PerspectiveCamera,
  Scene, SphereGeometry, Vector3, WebGLRenderer,
} from 'three';
import {OBJLoader} from 'three/addons/loaders/OBJLoader.js';

const view = JSON.parse(document.getElementById('view').textContent);
const canvas = document.querySelector('canvas');
const renderer = new WebGLRenderer({canvas, antialias: false});
const camera = new PerspectiveCamera(view.fov, canvas.width / canvas.height, view.near, view.far);
camera.position.set(...view.eye);
camera.lookAt(...view.target);

const sun = new DirectionalLight(0xffffff, 2);
sun.position.set(1, 2, 2);
// Like our page, this one shows a shape first, so neither has a shader to compile for the model.
const stand = new Group().add(new Mesh(new SphereGeometry(), new MeshPhongMaterial()));
const scene = new Scene().add(stand, sun, new AmbientLight(0xffffff, 0.5));
scene.background = new Color(0x808890);
const draw = () => renderer.render(scene, camera);

// The same interface as our element's, so that one script times both.
probe.element = {
  async load([file]) {
    const model = new OBJLoader().parse(await file.text());
    const box = new Box3().setFromObject(model);
    model.position.sub(box.getCenter(new Vector3()));
    stand.clear().add(model).scale.setScalar(2 / Math.max(...box.getSize(new Vector3())));
    draw();
  },
  get stats() {
    return renderer.info.render;
  },
};

draw();
probe.firstFrameIssued(canvas, draw);
