/**
 * Carvalho, Eusepi, Moench and Preston (2023): anchored inflation expectations. Start from {@link
 * mooring.model.anchored.Anchored} and {@link mooring.model.anchored.AnchoredData}.
 *
 * <ul>
 *   <li>The laws: {@code Economy}, which moves a {@code State} through a {@code History}.
 *   <li>What the data say: {@code AnchoredFilter}, smoothed {@code Paths}, and {@code
 *       AnchoredReading} for the present.
 *   <li>Experiments: {@code Counterfactual}, {@code LearningRule} and {@code RuleFamily}, {@code
 *       Convergence}, {@code Optimality}.
 *   <li>Other models and data: {@code Rival}, {@code Households}, {@code Country} and {@code
 *       CountryFit}.
 * </ul>
 */
package mooring.model.anchored;
