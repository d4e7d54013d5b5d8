// A map of local tiles, with shapes, a marker and an open popup.
import { circle, icon, map, marker, polyline, tileLayer } from 'leaflet';
import iconUrl from 'leaflet/dist/images/marker-icon.png';
import 'leaflet/dist/leaflet.css';

document.querySelector('#app').innerHTML =
  '<div id="part"><h1>Route</h1><div id="map" style="height: 450px"></div></div>';
const view = map('map').setView([51.5, -0.1], 13);
tileLayer('/tiles/{z}/{x}/{y}.svg', { attribution: 'Local tiles' }).addTo(view);
circle([51.5, -0.14], { radius: 700, color: 'crimson' }).addTo(view);
polyline([
  [51.49, -0.16],
  [51.5, -0.1],
  [51.515, -0.03],
]).addTo(view);
const pin = icon({ iconUrl, iconAnchor: [12, 41], popupAnchor: [0, -34] });
marker([51.5, -0.1], { icon: pin }).addTo(view).bindPopup('<b>Depot</b><br>Open until six').openPopup();

window.expected = ['Route', 'Depot', 'Open until six', 'Local tiles'];
