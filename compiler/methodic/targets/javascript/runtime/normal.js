// ---- The standard normal distribution ----

function normalCdf(x) {
  const z = Math.abs(x);
  if (z < 1.25) return 0.5 + normalDensity(z) * normalMiddle(x);
  return x < 0 ? normalDensity(z) * normalTail(z) : 1 - normalDensity(z) * normalTail(z);
}

/** By Newton's method. In a tail it works on logarithms, which do not underflow. */
function normalQuantile(share) {
  if (!(share > 0 && share < 1)) {
    throw new Fault(`it takes normal_quantile of ${figure(share)}, which must be between 0 and 1`);
  }
  const tail = Math.min(share, 1 - share);
  let z = tail > 0.1 ? 0 : Math.sqrt(-2 * Math.log(tail));
  for (let n = 0; n < 8; n += 1) {
    const ratio = tail > 0.1 ? normalMiddle(z) : normalTail(z);
    if (tail > 0.1) z += (0.5 - tail) / normalDensity(z) - ratio;
    else z += ratio * (Math.log(ratio * normalDensity(0)) - (z * z) / 2 - Math.log(tail));
  }
  return share < 0.5 ? -z : z;
}

function normalDensity(z) {
  return Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
}

/** The area from 0 to z, over the density at z. */
function normalMiddle(z) {
  let series = 1;
  for (let n = 41; n > 1; n -= 2) series = 1 + (series * z * z) / n;
  return z * series;
}

/** The area beyond z, over the density at z. */
function normalTail(z) {
  let fraction = z;
  for (let n = Math.ceil(15 + 480 / (z * z)); n > 0; n -= 1) fraction = z + n / fraction;
  return 1 / fraction;
}
