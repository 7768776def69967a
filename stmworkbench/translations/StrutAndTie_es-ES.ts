<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es"><context><name>StrutAndTie</name>
<message><source>supports: the part can turn about {axis}. Add a support, or fix one in more directions.</source><translation>supports: la pieza puede girar alrededor de {axis}. Añada un apoyo, o fije uno en más direcciones.</translation></message>
<message><source>supports: none holds the part along {axis}. Fix one that way too.</source><translation>supports: ninguno sujeta la pieza según {axis}. Fije uno también en esa dirección.</translation></message>
<message><source>Elastic tension near {place} asks for {force:.0f} of {direction} steel in {combination}, but {taken}. It may crack widely.</source><translation>La tracción elástica junto a {place} pide {force:.0f} de armadura {direction} en {combination}, pero {taken}. Puede abrir fisuras anchas.</translation></message>
<message><source>the bars across it take {force:.0f}</source><translation>las barras que la cruzan resisten {force:.0f}</translation></message>
<message><source>no tie is near</source><translation>no hay ningún tirante cerca</translation></message>
<message><source>The model counts on the supports to take a thrust of {thrust:.0f} between them. If they can slide, fix only one along its face.</source><translation>El modelo cuenta con que los apoyos resistan entre sí un empuje de {thrust:.0f}. Si pueden deslizar, fije solo uno a lo largo de su cara.</translation></message>
<message><source>horizontal</source><translation>horizontal</translation></message>
<message><source>vertical</source><translation>vertical</translation></message>
<message><source>The locked tie from {start} to {end} carries only {force:.0f} of its {wanted:.0f} in places: no model was found that gives it more.</source><translation>El tirante bloqueado de {start} a {end} solo lleva {force:.0f} de sus {wanted:.0f} en algunos tramos: no se halló un modelo que le dé más.</translation></message>
<message><source>Solving the elastic field</source><translation>Calculando el campo elástico</translation></message>
<message><source>Searching for a model on grid {number}</source><translation>Buscando un modelo en la retícula {number}</translation></message>
<message><source>no load path: no truss of struts and bars inside the concrete brings the loads to the supports. Look for a neck too thin to hold a bar.</source><translation>no hay camino de cargas: ninguna celosía de bielas y barras dentro del hormigón lleva las cargas a los apoyos. Busque un estrechamiento donde no quepa una barra.</translation></message>
<message><source>Searching for a model that carries more combinations</source><translation>Buscando un modelo que resista más combinaciones</translation></message>
<message><source>block: no truss inside the concrete joins the columns to the piles.</source><translation>macizo: ninguna celosía dentro del hormigón une los pilares con los pilotes.</translation></message>
<message><source>column '{name}': its moments and shears would lift the plate, which cannot pull. Make it larger, or make it a column.</source><translation>pilar '{name}': sus momentos y cortantes levantarían la placa, que no puede traccionar. Hágala mayor, o conviértala en un pilar.</translation></message>
<message><source>the workbench's limit on the lever arm, after EHE-08, 63.3</source><translation>límite propio del programa para el brazo mecánico, según EHE-08, 63.3</translation></message>
<message><source>members: there is no load or support '{name}'.</source><translation>members: no hay ninguna carga ni apoyo '{name}'.</translation></message>
<message><source>members: the {kind} at ({x:g}, {y:g}) is not in the concrete.</source><translation>members: el elemento de tipo {kind} en ({x:g}, {y:g}) no está en el hormigón.</translation></message>
<message><source>beam</source><translation>viga</translation></message>
<message><source>column</source><translation>pilar</translation></message>
<message><source>wall</source><translation>muro</translation></message>
<message><source>joint</source><translation>nudo de pórtico</translation></message>
<message><source>members: no {kind} was recognised. Give a point in it as 'at'.</source><translation>members: no se ha reconocido ningún elemento de tipo {kind}. Indique un punto suyo en 'at'.</translation></message>
<message><source>column '{name}': its nodes lie in one line, or at one point, and cannot take its moments. Give it more nodes.</source><translation>pilar '{name}': sus nudos están alineados, o en un punto, y no resisten sus momentos. Dele más nudos.</translation></message>
<message><source>piles: they stand in one line, and cannot take the {moment:.4g} about it in combination {combination}. Move every column onto the line of the piles, or add a pile off that line.</source><translation>pilotes: están alineados, y no pueden resistir los {moment:.4g} respecto a su línea en la combinación {combination}. Sitúe todos los pilares sobre la línea de los pilotes, o añada un pilote fuera de ella.</translation></message>
<message><source>truss: it cannot balance combination {combination}. Out of balance: node {places}. Add a member or move a node.</source><translation>truss: no puede equilibrar la combinación {combination}. Sin equilibrio: nudo {places}. Añada un elemento o mueva un nudo.</translation></message>
<message><source>{node} {place} by {force:.1f}</source><translation>{node} {place} en {force:.1f}</translation></message>
<message><source>column '{name}': no node of the truss lies in line with it. Add one.</source><translation>pilar '{name}': ningún nudo de la celosía está en su vertical. Añada uno.</translation></message>
<message><source>pile '{name}': no node of the truss lies in line with it. Add one.</source><translation>pilote '{name}': ningún nudo de la celosía está en su vertical. Añada uno.</translation></message>
<message><source>truss.fixed: the force in {member} cannot be chosen: statics gives it {force:.1f} in combination {combination}.</source><translation>truss.fixed: el esfuerzo de {member} no se puede elegir: por estática vale {force:.1f} en la combinación {combination}.</translation></message>
<message><source>The solver met numerical trouble, so it is not known whether the part can carry its loads. Look for very short edges, or for loads that differ in size by millions.</source><translation>El cálculo tuvo problemas numéricos, así que no se sabe si la pieza resiste sus cargas. Busque bordes muy cortos, o cargas cuyo tamaño difiera en millones.</translation></message>
<message><source>The solver was stopped after {seconds} s, so it is not known whether the part can carry its loads. Try fewer combinations, or a shorter length of the part.</source><translation>Se detuvo el cálculo tras {seconds} s, así que no se sabe si la pieza resiste sus cargas. Pruebe con menos combinaciones, o con un tramo más corto de la pieza.</translation></message>
<message><source>{action}: no node of the truss lies in front of it.</source><translation>{action}: ningún nudo de la celosía está frente a su cara.</translation></message>
<message><source>support '{name}'</source><translation>apoyo '{name}'</translation></message>
<message><source>load '{name}'</source><translation>carga '{name}'</translation></message>
<message><source>{action}: no node of the truss lies on its cut.</source><translation>{action}: ningún nudo de la celosía está en su corte.</translation></message>
<message><source>load '{name}': one node cannot take its moment. Give it two nodes or more.</source><translation>carga '{name}': un solo nudo no puede recibir su momento. Asígnele dos o más.</translation></message>
<message><source>supports: there is no load path in combination {combination}: nothing keeps the part from turning. Add a support, or fix one in another direction.</source><translation>supports: las cargas no tienen camino en la combinación {combination}: nada impide que la pieza gire. Añada un apoyo, o fije uno en otra dirección.</translation></message>
<message><source>supports: there is no load path in combination {combination}: nothing keeps the part from moving in {axis}. Add a support, or fix one in another direction.</source><translation>supports: las cargas no tienen camino en la combinación {combination}: nada impide que la pieza se desplace en {axis}. Añada un apoyo, o fije uno en otra dirección.</translation></message>
<message><source>loads: the forces on the cuts leave {moment:.4g} out of balance in combination {combination}. Correct them, or make one cut a support, which then takes what is left.</source><translation>loads: los esfuerzos en los cortes dejan {moment:.4g} sin equilibrar en la combinación {combination}. Corríjalos, o haga de un corte un apoyo, que tomará el resto.</translation></message>
<message><source>Members are recognised only in a plane part.</source><translation>Solo se reconocen elementos en una pieza plana.</translation></message>
<message><source>Tie, as far as it is anchored</source><translation>Tirante, según su anclaje</translation></message>
<message><source>at full strength mark {mark} needs {needed:.0f} but has {provided:.0f}</source><translation>a plena resistencia la marca {mark} necesita {needed:.0f} pero tiene {provided:.0f}</translation></message>
<message><source>no anchored bars lie along it</source><translation>no tiene barras ancladas</translation></message>
<message><source>× {gain:.2f} as the chord of a B region, which is checked in bending too</source><translation>× {gain:.2f} como cordón de una región B, que también se comprueba a flexión</translation></message>
<message><source>× {share:.3f} for lying off the axis</source><translation>× {share:.3f} por estar fuera del eje</translation></message>
<message><source>its bars lie {shift:.0f} further out, which is not counted on</source><translation>sus barras quedan {shift:.0f} más afuera, lo que no se aprovecha</translation></message>
<message><source>beyond the end of a chord's bars, links count only as far as the chord can take their struts</source><translation>más allá del extremo de las barras de un cordón, los cercos solo cuentan en la medida en que el cordón resiste sus bielas</translation></message>
<message><source>{steel}; as far as it is anchored</source><translation>{steel}; en la medida en que está anclada</translation></message>
<message><source>at full strength mark {mark} needs a lap of {needed:.0f} but has {provided:.0f}</source><translation>a plena resistencia la marca {mark} necesita un solape de {needed:.0f} pero tiene {provided:.0f}</translation></message>
<message><source>piles: they stand in one row, and the loads give a moment about that row or a shear across it. An assessment cannot check how these pass into the piles. Name the tie beam that takes them.</source><translation>pilotes: forman una sola fila, y las cargas dan un momento en torno a ella o un cortante transversal. Una evaluación no puede comprobar cómo pasan a los pilotes. Indique la viga de atado que los resiste.</translation></message>
<message><source>mesh: ratios are for the webs of plane parts. Give a block's steel as bars.</source><translation>mesh: las cuantías son para almas de piezas planas. Indique la armadura de un macizo como barras.</translation></message>
<message><source>block: an assessment needs a truss. Footings and sections are for design only.</source><translation>macizo: una evaluación necesita una celosía. Las zapatas y el cálculo por secciones son solo para dimensionar.</translation></message>
<message><source>No model was found. The cap must be rigid, its struts steep enough, and its bars must run from pile to pile, pass over them and be anchored there. Whatever pulls needs bars too.</source><translation>No se halló ningún modelo. El encepado debe ser rígido, sus bielas bastante inclinadas, y sus barras deben ir de pilote a pilote, pasar sobre ellos y anclarse allí. Todo lo que tira necesita también barras.</translation></message>
<message><source>The given truss is not admissible, or one of its ties has no anchored bars along it.</source><translation>La celosía dada no es admisible, o uno de sus tirantes no tiene barras ancladas.</translation></message>
<message><source>No model was found that meets this rule: {subject}: {title} ({clause})</source><translation>No se halló ningún modelo que cumpla esta regla: {subject}: {title} ({clause})</translation></message>
<message><source>No model was found. Under the moments of '{names}', its starters must pull. Give them among the bars, with their feet on the bottom bars: those that are set for the column are for a design.</source><translation>No se halló ningún modelo. Con los momentos de '{names}', sus esperas deben tirar. Inclúyalas entre las barras, con sus patillas sobre las barras inferiores: las indicadas para el pilar son para un dimensionado.</translation></message>
<message><source>The laps of the bars; and the hooks of the hoops, and their spacing at laps and ends.</source><translation>Los solapes de las barras; y los ganchos de los cercos, y su separación en solapes y extremos.</translation></message>
<message><source>bars: a column takes none from a design. Give its own bars and hoops.</source><translation>bars: un pilar no toma barras de un dimensionamiento. Indique sus propias barras y cercos.</translation></message>
<message><source>column: to be assessed, it needs the size and number of its bars, and its hoops with their spacing.</source><translation>column: para evaluarlo hacen falta el diámetro y el número de sus barras, y sus cercos con su separación.</translation></message>
<message><source>The bottom cover counts from the piles' heads.</source><translation>El recubrimiento inferior se mide desde las cabezas de los pilotes.</translation></message>
<message><source>These bars lie outside the concrete, and do not count: '{names}'.</source><translation>Estas barras quedan fuera del hormigón, y no cuentan: '{names}'.</translation></message>
<message><source>These bars lie on top of others of their diameter, and do not count. If they lie beside them, give each its own place as [x, y, z]: '{names}'.</source><translation>Estas barras coinciden con otras de su diámetro, y no cuentan. Si van a su lado, dé a cada una su posición como [x, y, z]: '{names}'.</translation></message>
<message><source>The bars marked {marks} leave the concrete. They are taken to end there, straight and with no anchor.</source><translation>Las barras de marca {marks} salen del hormigón. Se supone que terminan ahí, rectas y sin anclaje.</translation></message>
<message><source>These bars reach no cut of the part, so an end that is given as a cut counts as straight: '{names}'.</source><translation>Estas barras no llegan a ningún corte de la pieza, así que un extremo indicado como corte cuenta como recto: '{names}'.</translation></message>
<message><source>The bars marked {marks} have less cover than half their diameter, and count for less.</source><translation>Las barras de marca {marks} tienen menos recubrimiento que medio diámetro, y cuentan menos.</translation></message>
<message><source>The loss of section leaves no steel. It is a share: write 0.01 for 1 %.</source><translation>La pérdida de sección no deja acero. Es una fracción: escriba 0.01 para un 1 %.</translation></message>
<message><source>These bars touch others from end to end. Check that none is given twice, or by its edges: '{names}'.</source><translation>Estas barras tocan a otras de extremo a extremo. Compruebe que ninguna está dada dos veces, o por sus bordes: '{names}'.</translation></message>
<message><source>These bars lie on the line of longer ones, and count in addition. If they stand for a corroded length, cut the longer ones there instead, and mark those ends as anchored: '{names}'.</source><translation>Estas barras están en la línea de otras más largas, y se suman a ellas. Si representan un tramo corroído, corte ahí las más largas, y marque esos extremos como anclados: '{names}'.</translation></message>
<message><source>These bars do not fit side by side, so their line must be the centroid of their layers: '{names}'.</source><translation>Estas barras no caben una junto a otra, así que su línea debe ser el baricentro de sus capas: '{names}'.</translation></message>
<message><source>The concrete counts as {fck:g}, the most that {code} covers.</source><translation>El hormigón cuenta como de {fck:g}, el máximo que cubre {code}.</translation></message>
<message><source>The concrete is weaker than any that {code} covers.</source><translation>El hormigón es más débil que cualquiera de los que cubre {code}.</translation></message>
<message><source>The steel counts as {fyk:g}, the most that {code} covers.</source><translation>El acero cuenta como de {fyk:g}, el máximo que cubre {code}.</translation></message>
<message><source>its bars are too thick to be lapped; {rule}</source><translation>sus barras son demasiado gruesas para solaparlas; {rule}</translation></message>
<message><source>the steel across the lap is {area:.0f}, up to {spacing:.0f} apart; {rule}</source><translation>la armadura transversal del solapo es de {area:.0f}, con separación de hasta {spacing:.0f}; {rule}</translation></message>
<message><source>bars: none of them lies in the concrete. They are in mm, in the part's own axes.</source><translation>bars: ninguna está dentro del hormigón. Van en mm, en los ejes de la pieza.</translation></message>
<message><source>bars: '{name}' is the outline of a bar, and would count twice. Give its centre line.</source><translation>bars: '{name}' es el contorno de una barra, y contaría dos veces. Indique su eje.</translation></message>
<message><source>bars: '{name}' lies on a longer bar that has lost less, so its loss would not count. Cut that bar into pieces from end to end, and mark the ends that meet as anchored.</source><translation>bars: '{name}' está sobre una barra más larga que ha perdido menos, así que su pérdida no contaría. Corte esa barra en tramos consecutivos, y marque como anclados los extremos que se tocan.</translation></message>
<message><source>The stress field, and so the deflection.</source><translation>El campo de tensiones, y por tanto la flecha.</translation></message>
<message><source>strengths: whole members are assessed with design strengths only.</source><translation>strengths: los elementos completos solo se evalúan con resistencias de cálculo.</translation></message>
<message><source>loads: there are none to find a factor on. The self-weight is not scaled, so add a load.</source><translation>loads: no hay ninguna a la que aplicar un factor. El peso propio no se escala, así que añada una carga.</translation></message>
<message><source>Whether the bars are as given, and as ductile as those of today.</source><translation>Si las barras son como se han indicado, y tan dúctiles como las actuales.</translation></message>
<message><source>No check is at its limit: no model was found in balance at a higher load. The part may carry more.</source><translation>Ninguna comprobación llega a su límite: no se halló un modelo en equilibrio con más carga. La pieza puede resistir más.</translation></message>
<message><source>The code's least angle for struts limits this model. Its rules for shear alone may allow more.</source><translation>El ángulo mínimo de las bielas según la norma limita este modelo. Sus reglas de cortante, por sí solas, pueden admitir más.</translation></message>
<message><source>Bond, or the concrete in a bend, limits the bars marked {marks}. If a bend is wider, give its mandrel.</source><translation>La adherencia, o el hormigón dentro de un doblado, limita las barras de marca {marks}. Si un doblado es más amplio, indique su mandril.</translation></message>
<message><source>Safety: these strengths have no margin, so this is no design check.</source><translation>La seguridad: estas resistencias no tienen margen, así que no es una comprobación de proyecto.</translation></message>
<message><source>The code's least steel and spacings, which are checked with design strengths.</source><translation>Las cuantías mínimas y las separaciones de la norma, que se comprueban con resistencias de cálculo.</translation></message>
<message><source>Mean strengths are fitted to tests of beams, corbels and walls. For other parts they are an extrapolation.</source><translation>Las resistencias medias están ajustadas a ensayos de vigas, ménsulas y muros. Para otras piezas son una extrapolación.</translation></message>
<message><source>Anchorage at ends given as anchored, at plates, welds and cuts, and of a mesh given as ratios.</source><translation>El anclaje en extremos dados como anclados, en placas, soldaduras y cortes, y el de una malla dada por cuantías.</translation></message>
<message><source>What corrosion does beyond the loss of section: to bond, to the cover and to ductility.</source><translation>Los efectos de la corrosión más allá de la pérdida de sección: en la adherencia, el recubrimiento y la ductilidad.</translation></message>
<message><source>Load factor</source><translation>Factor de carga</translation></message>
<message><source>the loads as given, against the most that a model carries</source><translation>las cargas dadas, frente a lo máximo que resiste un modelo</translation></message>
<message><source>Pushing the stress field to failure</source><translation>Llevando el campo de tensiones a rotura</translation></message>
<message><source>struts: an assessment finds its own struts, and takes no options for them.</source><translation>struts: una evaluación halla sus propias bielas y no admite opciones para ellas.</translation></message>
<message><source>The stress field carries the loads, so a better truss may exist than the search has found. You can give your own.</source><translation>El campo de tensiones resiste las cargas, así que puede existir una celosía mejor que la hallada en la búsqueda. Puede indicar la suya.</translation></message>
<message><source>The tendons' losses, their corrosion, and the concrete behind their anchorages.</source><translation>Las pérdidas de los tendones, su corrosión y el hormigón tras sus anclajes.</translation></message>
<message><source>Bearing as far as the bars reach</source><translation>Apoyo hasta donde llegan las barras</translation></message>
<message><source>Model</source><translation>Modelo</translation></message>
<message><source>Limit</source><translation>Límite</translation></message>
<message><source>Range</source><translation>Validez</translation></message>
<message><source>In range</source><translation>Aplicable</translation></message>
<message><source>This model, design strengths</source><translation>Este modelo, resistencias de cálculo</translation></message>
<message><source>This model, nominal strengths</source><translation>Este modelo, resistencias nominales</translation></message>
<message><source>This model, mean strengths</source><translation>Este modelo, resistencias medias</translation></message>
<message><source>{values}. The published models take the strengths as given, with no partial factor, and every bar as anchored.</source><translation>{values}. Los modelos publicados toman las resistencias dadas, sin coeficientes parciales, y todas las barras como ancladas.</translation></message>
<message><source>Corbel under '{name}'</source><translation>Ménsula bajo '{name}'</translation></message>
<message><source>yes</source><translation>sí</translation></message>
<message><source>no</source><translation>no</translation></message>
<message><source>Least level mesh of a deep beam</source><translation>Malla horizontal mínima de una viga de gran canto</translation></message>
<message><source>Least upright mesh of a deep beam</source><translation>Malla vertical mínima de una viga de gran canto</translation></message>
<message><source>{minimum}; bars count only if at most {spacing:.0f} apart</source><translation>{minimum}; las barras solo cuentan si distan {spacing:.0f} como máximo</translation></message>
<message><source>Capacity of the stress field</source><translation>Capacidad del campo de tensiones</translation></message>
<message><source>there is little tension along it</source><translation>hay poca tracción a lo largo de ella</translation></message>
<message><source>it is too short to be anchored</source><translation>es demasiado corta para quedar anclada</translation></message>
<message><source>it works in the field, but no tie of the truss lies along it within its anchored length</source><translation>trabaja en el campo, pero ningún tirante de la celosía la sigue dentro de su longitud anclada</translation></message>
<message><source>it is in compression, and counts only in a chord whose stirrups hold it</source><translation>está comprimida, y solo cuenta en un cordón cuyos estribos la sujeten</translation></message>
<message><source>it is in compression, where it counts</source><translation>está comprimida, y así cuenta</translation></message>
<message><source>it has no cover</source><translation>no tiene recubrimiento</translation></message>
<message><source>it runs across the thickness</source><translation>atraviesa el espesor</translation></message>
<message><source>Hangers along the load</source><translation>Armadura de cuelgue a lo largo de la carga</translation></message>
<message><source>Hogging between the nodes</source><translation>Momento negativo entre los nudos</translation></message>
<message><source>near {place}; {length:.0f} of the load, against the bars within {reach:.0f} of it</source><translation>junto a {place}; {length:.0f} de la carga, frente a las barras a menos de {reach:.0f} de ella</translation></message>
<message><source>near {place}; M / ({lever_arm} h), against the bars there, each times d / h</source><translation>junto a {place}; M / ({lever_arm} h), frente a las barras de allí, cada una por d / h</translation></message>
<message><source>A model was found, but no load on it meets this rule: {subject}: {title} ({clause})</source><translation>Se ha hallado un modelo, pero con ninguna carga cumple esta regla: {subject}: {title} ({clause})</translation></message>
<message><source>A part with tendons, or on a bed of soil, is assessed by its stress field and its sections, with no truss.</source><translation>Una pieza con tendones, o sobre un lecho de terreno, se evalúa con su campo de tensiones y sus secciones, sin celosía.</translation></message>
<message><source>The given truss is not admissible, or one of its ties has no anchored bars along it. Their pull must lie within {offset:.0f} of its axis.</source><translation>La celosía dada no es admisible, o uno de sus tirantes no tiene barras ancladas a lo largo. La resultante de estas debe quedar a no más de {offset:.0f} de su eje.</translation></message>
<message><source>No model was found in which anchored bars take all the tension. Check that the bars reach past the supports and the loads, and that none is missing, as over a support, in an overhang or beside a load that hangs.</source><translation>No se halló ningún modelo en el que barras ancladas recojan toda la tracción. Compruebe que las barras rebasan los apoyos y las cargas, y que no falta ninguna, como sobre un apoyo, en un voladizo o junto a una carga colgada.</translation></message>
<message><source>No truss was found, so the stress field stands in its place. A truss needs anchored bars for all its tension, and no strut may lie flatter than {angle:.1f} to its tie.</source><translation>No se halló ninguna celosía, y el campo de tensiones ocupa su lugar. Una celosía necesita barras ancladas para toda su tracción, y ninguna biela puede formar menos de {angle:.1f} con su tirante.</translation></message>
<message><source>It is a deep wall without a main tie: no anchored bars run from '{first}' to '{second}' within {band:.0f} of the soffit. An end that is shorter than the code's least anchorage counts for nothing.</source><translation>Es una viga de gran canto sin tirante principal: no hay barras ancladas que vayan de '{first}' a '{second}' a menos de {band:.0f} de la cara inferior. Un extremo más corto que el anclaje mínimo de la norma no cuenta.</translation></message>
<message><source>Mean strengths are those of the stress field. The given truss is not used.</source><translation>Las resistencias medias son las del campo de tensiones. La celosía dada no se usa.</translation></message>
<message><source>Main tie</source><translation>Tirante principal</translation></message>
<message><source>{area:.0f} run from support to support within {band:.0f} of the soffit</source><translation>{area:.0f} van de apoyo a apoyo a menos de {band:.0f} de la cara inferior</translation></message>
<message><source>as anchored, they take {stress:.0f}</source><translation>con su anclaje resisten {stress:.0f}</translation></message>
<message><source>The stress field carries no load: {ending}. Check that no bar is missing there, and that each is anchored.</source><translation>El campo de tensiones no resiste ninguna carga: {ending}. Compruebe que allí no falta ninguna barra y que todas están ancladas.</translation></message>
<message><source>Trying a model</source><translation>Probando un modelo</translation></message>
<message><source>The area is that of all its bars, after any loss of section. Use is the greatest force in a bar, over its yield force, in the truss. The stress field counts every bar; its figure is the greatest tension, at its own capacity.</source><translation>El área es la de todas sus barras, descontada la pérdida de sección. El uso es la mayor fuerza de una barra en la celosía, dividida por su fuerza de plastificación. El campo de tensiones cuenta todas las barras; su cifra es la mayor tracción, a su propia capacidad.</translation></message>
<message><source>Mark</source><translation>Marca</translation></message>
<message><source>Name</source><translation>Nombre</translation></message>
<message><source>Bars</source><translation>Barras</translation></message>
<message><source>In ties</source><translation>En tirantes</translation></message>
<message><source>Use (%)</source><translation>Uso (%)</translation></message>
<message><source>Ties</source><translation>Tirantes</translation></message>
<message><source>Area ({unit})</source><translation>Área ({unit})</translation></message>
<message><source>In the field (%)</source><translation>En el campo (%)</translation></message>
<message><source>Why it is not used</source><translation>Por qué no se usa</translation></message>
<message><source>Use of the steel</source><translation>Uso de la armadura</translation></message>
<message><source>yield</source><translation>plastificación</translation></message>
<message><source>anchorage</source><translation>anclaje</translation></message>
<message><source>by area</source><translation>por área</translation></message>
<message><source>{bars}, plain</source><translation>{bars}, lisas</translation></message>
<message><source>per metre</source><translation>por metro</translation></message>
<message><source>per foot</source><translation>por pie</translation></message>
<message><source>Make it deeper, or the piles or the column larger, or the concrete stronger.</source><translation>Aumente el canto, los pilotes o el pilar, o la resistencia del hormigón.</translation></message>
<message><source>Bearing at {node}</source><translation>Presión de apoyo en el {node}</translation></message>
<message><source>It needs a larger pile or column, more of them, or stronger concrete.</source><translation>Necesita un pilote o pilar mayor, más de ellos, o un hormigón más resistente.</translation></message>
<message><source>Strut at {node}</source><translation>Biela en el {node}</translation></message>
<message><source>Struts together ({kind})</source><translation>Bielas en conjunto ({kind})</translation></message>
<message><source>Face of {tie}</source><translation>Cara del {tie}</translation></message>
<message><source>Strut's end at {node}</source><translation>Extremo de la biela en el {node}</translation></message>
<message><source>Strut body</source><translation>Cuerpo de la biela</translation></message>
<message><source>{force:.1f} on {area:.0f}; {limit}</source><translation>{force:.1f} en {area:.0f}; {limit}</translation></message>
<message><source>Use more and thinner bars, or make it deeper.</source><translation>Use más barras y más finas, o aumente el canto.</translation></message>
<message><source>Bearing</source><translation>Presión de apoyo</translation></message>
<message><source>Bars in tension</source><translation>Barras traccionadas</translation></message>
<message><source>Use more bars between it and the block, or thicker ones.</source><translation>Use más barras en su unión con el macizo, o más gruesas.</translation></message>
<message><source>Anchorage of its bars in tension</source><translation>Anclaje de sus barras traccionadas</translation></message>
<message><source>Mandrel of its bars in tension</source><translation>Mandril de sus barras traccionadas</translation></message>
<message><source>Its bars in tension reach the far mat</source><translation>Sus barras traccionadas llegan a la parrilla opuesta</translation></message>
<message><source>Take them through the block, to the bars under its other face.</source><translation>Prolónguelas a través del macizo, hasta las barras de su cara opuesta.</translation></message>
<message><source>Make it deeper.</source><translation>Aumente el canto.</translation></message>
<message><source>Rigid cap</source><translation>Encepado rígido</translation></message>
<message><source>v ≤ 2 h, from the column's face to the axis of the furthest pile</source><translation>v ≤ 2 h, de la cara del pilar al eje del pilote más alejado</translation></message>
<message><source>It is too flexible for this method. It needs a depth of {depth:.0f}, and more if its struts are still too flat; or let it be designed by sections.</source><translation>Es demasiado flexible para este método. Necesita un canto de {depth:.0f}, y más si sus bielas siguen siendo demasiado tendidas; o deje que se dimensione por secciones.</translation></message>
<message><source>Effective depth</source><translation>Canto útil</translation></message>
<message><source>Depth at the edge</source><translation>Canto en el borde</translation></message>
<message><source>From pile to edge</source><translation>Del pilote al borde</translation></message>
<message><source>Make the cap larger in plan.</source><translation>Aumente el encepado en planta.</translation></message>
<message><source>Spacing of the piles</source><translation>Separación de los pilotes</translation></message>
<message><source>Set the piles further apart.</source><translation>Separe más los pilotes.</translation></message>
<message><source>Embedment of the piles</source><translation>Entrega de los pilotes</translation></message>
<message><source>Let the piles reach further into the cap.</source><translation>Haga que los pilotes entren más en el encepado.</translation></message>
<message><source>The bars find no room: make it deeper, or larger in plan.</source><translation>Las barras no caben: aumente el canto, o la planta.</translation></message>
<message><source>If you set these bars yourself, change them. Otherwise make it deeper, or larger in plan.</source><translation>Si ha fijado usted estas barras, cámbielas. Si no, aumente el canto o las dimensiones en planta.</translation></message>
<message><source>The bars need {lack} more beyond the node: make it larger in plan, or deeper.</source><translation>Las barras necesitan {lack} más tras el nudo: auméntelo en planta, o en canto.</translation></message>
<message><source>Change the depth, or the size of the column.</source><translation>Cambie el canto, o el tamaño del pilar.</translation></message>
<message><source>The truss's nodes leave the bars too little room: move them further from the faces.</source><translation>Los nudos de la celosía dejan poco sitio a las barras: aléjelos de las caras.</translation></message>
<message><source>Fatigue, fire, earthquake and heat of hydration.</source><translation>Fatiga, fuego, sismo y calor de hidratación.</translation></message>
<message><source>The soil: its limits are as given, and its settlement is not checked. The footing is taken as rigid, and nothing lies on it.</source><translation>El terreno: sus límites son los indicados, y no se comprueba su asiento. La zapata se supone rígida y sin nada encima.</translation></message>
<message><source>The piles, their settlement and the soil: the most loaded must carry {load:.0f}. The cap is taken as rigid, and hinged on its piles.</source><translation>Los pilotes, su asiento y el terreno: el más cargado debe resistir {load:.0f}. El encepado se supone rígido y articulado sobre sus pilotes.</translation></message>
<message><source>What holds the row of piles upright: if it is built {deviation:.0f} out of place, the piles or a tie beam must carry {moment:.0f} about it.</source><translation>Lo que impide el vuelco de la fila de pilotes: si se construye desviada {deviation:.0f}, los pilotes o una viga centradora deben resistir {moment:.0f} en torno a ella.</translation></message>
<message><source>Self-weight: it is not among the loads, so the columns' forces must include its {weight:.0f}, at {density}.</source><translation>Peso propio: no está entre las cargas, así que los esfuerzos de los pilares deben incluir sus {weight:.0f}, a {density}.</translation></message>
<message><source>The precautions of EN 1997-1, 6.5.4, for a load that lifts more than half of the base.</source><translation>Las precauciones de EN 1997-1, 6.5.4, para una carga que despega más de la mitad de la base.</translation></message>
<message><source>Sliding: the ground must hold {shear:.0f}. Give its friction to check that.</source><translation>Deslizamiento: el terreno debe resistir {shear:.0f}. Indique su rozamiento para comprobarlo.</translation></message>
<message><source>The cap's own bending: it is flexible, so piles near a column may take more than their share.</source><translation>La flexión del propio encepado: es flexible, por lo que los pilotes próximos a un pilar pueden recibir más carga de la que les corresponde.</translation></message>
<message><source>The piles in tension, '{names}': each must carry up to {tension:.0f}. The cap's bars go a lap length into them.</source><translation>Los pilotes traccionados, '{names}': cada uno debe resistir hasta {tension:.0f}. Las barras del encepado entran en ellos una longitud de solapo.</translation></message>
<message><source>The piles in shear: the head of each must carry up to {shear:.0f}.</source><translation>Los pilotes a cortante: la cabeza de cada uno debe resistir hasta {shear:.0f}.</translation></message>
<message><source>Bending of the piles across their row: their loads act up to {offset:.0f} off their axes, which is {moment:.1f} in one pile.</source><translation>La flexión de los pilotes transversal a su fila: sus cargas actúan hasta a {offset:.0f} de sus ejes, lo que supone {moment:.1f} en un pilote.</translation></message>
<message><source>Tie beam '{name}', and its joint with the cap: it must carry {moment:.1f} about the row of piles, and {shear:.1f} across it.</source><translation>La viga de atado '{name}' y su unión con el encepado: debe resistir {moment:.1f} en torno a la fila de pilotes, y {shear:.1f} en dirección transversal.</translation></message>
<message><source>The columns above the block. Their concrete is taken as the block's, and their bars as the starters.</source><translation>Los pilares sobre el macizo. Se supone que su hormigón es el del macizo, y sus barras, las esperas.</translation></message>
<message><source>The plates themselves.</source><translation>Las propias placas.</translation></message>
<message><source>The member below the base. Bars go a lap length into it, and must be lapped there.</source><translation>El elemento bajo la base. Las barras entran en él una longitud de solapo, y deben solaparse allí.</translation></message>
<message><source>The piles in bending: the head of each must carry up to {moment:.1f} about their row, and its bars must be anchored in the cap for that.</source><translation>Los pilotes a flexión: la cabeza de cada uno debe resistir hasta {moment:.1f} en torno a su fila, y sus barras deben anclarse en el encepado para ello.</translation></message>
<message><source>The fixings of plate '{name}', which must carry a shear of {shear:.0f}.</source><translation>Las fijaciones de la placa '{name}', que deben resistir un cortante de {shear:.0f}.</translation></message>
<message><source>Make it deeper, or its concrete stronger.</source><translation>Aumente el canto o la resistencia del hormigón.</translation></message>
<message><source>Greatest shear, along {axis}</source><translation>Cortante máximo, según {axis}</translation></message>
<message><source>One-way shear, along {axis}</source><translation>Cortante, según {axis}</translation></message>
<message><source>Punching</source><translation>Punzonamiento</translation></message>
<message><source>Punching with what stands beside it</source><translation>Punzonamiento junto con lo que tiene al lado</translation></message>
<message><source>Punching at the face</source><translation>Punzonamiento en la cara</translation></message>
<message><source>Make it deeper, the column or the pile larger, or the concrete stronger.</source><translation>Aumente el canto, el tamaño del pilar o del pilote, o la resistencia del hormigón.</translation></message>
<message><source>Make it deeper, or give its mat more bars.</source><translation>Aumente el canto, o añada barras a su parrilla.</translation></message>
<message><source>Bending, {layer}</source><translation>Flexión, {layer}</translation></message>
<message><source>Anchorage, {layer}</source><translation>Anclaje, {layer}</translation></message>
<message><source>Make it deeper or larger in plan, or give its mat more and thinner bars.</source><translation>Aumente el canto o las dimensiones en planta, o use en su parrilla más barras y más finas.</translation></message>
<message><source>Greatest steel, {layer}</source><translation>Armadura máxima, {layer}</translation></message>
<message><source>Bar spacing, {layer}</source><translation>Separación de barras, {layer}</translation></message>
<message><source>Set the bars closer.</source><translation>Reduzca la separación de las barras.</translation></message>
<message><source>Clear spacing, {layer}</source><translation>Separación libre, {layer}</translation></message>
<message><source>Use thicker bars, further apart.</source><translation>Use barras más gruesas y más separadas.</translation></message>
<message><source>top bars along {axis}</source><translation>barras superiores según {axis}</translation></message>
<message><source>MRd of {area:.0f} as anchored, at d = {depth:.0f}; the section is {station:.0f} from the origin</source><translation>MRd de {area:.0f} según su anclaje, con d = {depth:.0f}; la sección está a {station:.0f} del origen</translation></message>
<message><source>bottom bars along {axis}</source><translation>barras inferiores según {axis}</translation></message>
<message><source>Slender enough for sections</source><translation>Esbeltez suficiente para el cálculo por secciones</translation></message>
<message><source>The code requires a truss for so stocky a cap. Set its method to 'truss', or give no method.</source><translation>La norma exige una celosía para un encepado tan rígido. Fije su método en 'truss', o no indique ninguno.</translation></message>
<message><source>as given</source><translation>según los datos</translation></message>
<message><source>Make the footing larger in plan.</source><translation>Aumente la zapata en planta.</translation></message>
<message><source>Make the footing larger in plan, or heavier.</source><translation>Aumente la zapata en planta, o su peso.</translation></message>
<message><source>Soil pressure</source><translation>Presión sobre el terreno</translation></message>
<message><source>Soil pressure in service</source><translation>Presión sobre el terreno en servicio</translation></message>
<message><source>Share of the base that lifts</source><translation>Fracción de la base que se despega</translation></message>
<message><source>Overturning</source><translation>Vuelco</translation></message>
<message><source>Sliding</source><translation>Deslizamiento</translation></message>
<message><source>the load must lie within the base</source><translation>la carga debe caer dentro de la base</translation></message>
<message><source>the peak of a linear pressure, on {share:.0f} of the base</source><translation>el máximo de una presión lineal, sobre el {share:.0f} de la base</translation></message>
<message><source>moments about the side through {place}</source><translation>momentos respecto al lado que pasa por {place}</translation></message>
<message><source>Least area of starters</source><translation>Área mínima de las esperas</translation></message>
<message><source>Use more starters, or thicker ones.</source><translation>Use más esperas, o más gruesas.</translation></message>
<message><source>Starters' anchorage in compression</source><translation>Anclaje de las esperas en compresión</translation></message>
<message><source>Use thinner starters, or make it deeper.</source><translation>Use esperas más finas, o aumente el canto.</translation></message>
<message><source>Shear across the joint</source><translation>Rasante en la junta</translation></message>
<message><source>Use more starters, or make the column larger.</source><translation>Use más esperas, o agrande el pilar.</translation></message>
<message><source>Bars over {pile}</source><translation>Barras sobre el {pile}</translation></message>
<message><source>distance of the bars' centroid from the tie's axis</source><translation>distancia del baricentro de las barras al eje del tirante</translation></message>
<message><source>half the pile, and a spread of 45° up to the bars</source><translation>medio pilote, y un reparto a 45° hasta las barras</translation></message>
<message><source>the tie's length, against that to the link's bend</source><translation>la longitud del tirante, frente a la que hay hasta el codo del cerco</translation></message>
<message><source>Slope of the strut</source><translation>Pendiente de la biela</translation></message>
<message><source>The strut is too flat for this method. Make the block deeper, or design it by sections.</source><translation>La biela es demasiado tendida para este método. Aumente el canto, o dimensione por secciones.</translation></message>
<message><source>Node in line with it</source><translation>Nudo en su línea</translation></message>
<message><source>Move the node under the column, or onto the pile's axis; in one row, onto the columns' line.</source><translation>Lleve el nudo bajo el pilar o al eje del pilote; en una sola fila, a la línea de los pilares.</translation></message>
<message><source>Piles and columns on one node</source><translation>Pilotes y pilares en un mismo nudo</translation></message>
<message><source>Give each of them a node of its own.</source><translation>Dé a cada uno su propio nudo.</translation></message>
<message><source>Tension at {node}</source><translation>Tracción en el {node}</translation></message>
<message><source>The node needs an upright tie, and a column's bars or a pile's to carry it.</source><translation>El nudo necesita un tirante vertical, y barras de un pilar o de un pilote que lo lleven.</translation></message>
<message><source>bars that go on into it, {area:.0f}; {stress}</source><translation>barras que entran en él, {area:.0f}; {stress}</translation></message>
<message><source>A cover of {demand} would do.</source><translation>Bastaría un recubrimiento de {demand}.</translation></message>
<message><source>Cover</source><translation>Recubrimiento</translation></message>
<message><source>Move the ties away from the faces.</source><translation>Aleje los tirantes de las caras.</translation></message>
<message><source>Cover for bond</source><translation>Recubrimiento por adherencia</translation></message>
<message><source>Cover for the exposure</source><translation>Recubrimiento por exposición</translation></message>
<message><source>Bars clear of each other</source><translation>Barras sin interferencias</translation></message>
<message><source>Make the part thicker, or move the ties apart.</source><translation>Aumente el espesor o separe los tirantes.</translation></message>
<message><source>Least mandrel</source><translation>Mandril mínimo</translation></message>
<message><source>It needs a bend diameter of {demand}: leave more room beyond the node.</source><translation>Necesita un mandril de {demand}: deje más sitio tras el nudo.</translation></message>
<message><source>Bar goes on through a cut</source><translation>La barra continúa a través de un corte</translation></message>
<message><source>Take the bar through the cut, or anchor it.</source><translation>Prolongue la barra a través del corte, o ánclela.</translation></message>
<message><source>the cover asked for; least at {bar}</source><translation>el recubrimiento pedido; mínimo en {bar}</translation></message>
<message><source>deepest overlap of any two bars</source><translation>mayor interferencia entre dos barras</translation></message>
<message><source>{rule}, {bar}; its bends do not fit its legs</source><translation>{rule}, {bar}; sus doblados no caben en sus ramas</translation></message>
<message><source>a duct</source><translation>una vaina</translation></message>
<message><source>an end plate</source><translation>una placa de anclaje</translation></message>
<message><source>Heads: their own strength, and a cone of concrete that a group of them could pull out.</source><translation>Las cabezas de anclaje: su propia resistencia, y el cono de hormigón que un grupo de ellas podría arrancar.</translation></message>
<message><source>Couplers: their maker must show that they pass on {stress:.0f} ({clause}).</source><translation>Los manguitos: su fabricante debe acreditar que transmiten {stress:.0f} ({clause}).</translation></message>
<message><source>deepest overlap of any two bars: {bar} and {other}, near {point}</source><translation>mayor interferencia entre dos barras: {bar} y {other}, junto a {point}</translation></message>
<message><source>how far it stops short</source><translation>lo que le falta para llegar</translation></message>
<message><source>A tie passes the given point</source><translation>Un tirante pasa por el punto dado</translation></message>
<message><source>Move that point onto a tie, or remove the edit.</source><translation>Lleve ese punto a un tirante, o quite el cambio.</translation></message>
<message><source>Edits of one line of ties</source><translation>Ediciones de una línea de tirantes</translation></message>
<message><source>Keep one edit for these ties.</source><translation>Deje una sola edición para estos tirantes.</translation></message>
<message><source>The edited group exists</source><translation>El grupo editado existe</translation></message>
<message><source>Design makes no such group in this part. Remove the edit, or give it to one of these: '{names}'.</source><translation>Dimensionar no crea ese grupo en esta pieza. Quite el cambio, o asígnelo a uno de estos: '{names}'.</translation></message>
<message><source>Edits that the group cannot take</source><translation>Cambios que el grupo no admite</translation></message>
<message><source>{reasons} Change the edit, or lock the group and draw its bars.</source><translation>{reasons} Modifique el cambio, o bloquee el grupo y dibuje sus barras.</translation></message>
<message><source>Drawn bars outside the concrete</source><translation>Barras dibujadas fuera del hormigón</translation></message>
<message><source>Drawn bars stay where they are when the part changes. Move them, or unlock or delete the group.</source><translation>Las barras dibujadas no se mueven cuando cambia la pieza. Muévalas, o desbloquee o elimine el grupo.</translation></message>
<message><source>Cover of the drawn bars</source><translation>Recubrimiento de las barras dibujadas</translation></message>
<message><source>the bars for the tie at {point} would be ignored</source><translation>se ignorarían las barras del tirante en {point}</translation></message>
<message><source>the edit would be ignored</source><translation>se ignoraría el cambio</translation></message>
<message><source>{count} of its {all} bars do not lie in the concrete</source><translation>{count} de sus {all} barras no quedan dentro del hormigón</translation></message>
<message><source>Its left or lower end is '{end}', not '{asked}'.</source><translation>Su extremo izquierdo o inferior es '{end}', no '{asked}'.</translation></message>
<message><source>Its right or upper end is '{end}', not '{asked}'.</source><translation>Su extremo derecho o superior es '{end}', no '{asked}'.</translation></message>
<message><source>It has {placed} bars, and not the {drawn} that were drawn.</source><translation>Tiene {placed} barras, y no las {drawn} que se dibujaron.</translation></message>
<message><source>Its bars are {size}, not {asked}.</source><translation>Sus barras son {size}, no {asked}.</translation></message>
<message><source>{count} of its ends are to be welded to a plate, but end on none.</source><translation>{count} de sus extremos deben soldarse a una placa, pero no terminan en ninguna.</translation></message>
<message><source>The number of legs in a set is {legs}, not {asked}.</source><translation>El número de ramas por juego es {legs}, no {asked}.</translation></message>
<message><source>It has {count} bars, not {asked}.</source><translation>Tiene {count} barras, no {asked}.</translation></message>
<message><source>Stirrups have no layers.</source><translation>Los cercos no tienen capas.</translation></message>
<message><source>It has no bars or layers that are {asked:g} apart.</source><translation>No tiene barras ni capas separadas {asked:g}.</translation></message>
<message><source>Some of its bars are curtailed.</source><translation>Algunas de sus barras se interrumpen.</translation></message>
<message><source>Only stirrups and column ties have zones.</source><translation>Solo los cercos de vigas y pilares tienen zonas.</translation></message>
<message><source>the cover asked for</source><translation>el recubrimiento pedido</translation></message>
<message><source>Its number of layers is {count}, not {asked}.</source><translation>Su número de capas es {count}, no {asked}.</translation></message>
<message><source>Stirrups close with the hook of the office's standards.</source><translation>Los cercos se cierran con el gancho de los criterios de la oficina.</translation></message>
<message><source>Stirrups are not curtailed, so they cannot be made continuous.</source><translation>Los cercos no se interrumpen, así que no pueden hacerse continuos.</translation></message>
<message><source>It has no zone at {spacing:g} from {start:g} to {end:g}. It runs from {first:.0f} to {last:.0f}.</source><translation>No tiene ninguna zona con separación de {spacing:g} entre {start:g} y {end:g}. Va de {first:.0f} a {last:.0f}.</translation></message>
<message><source>Long-term deflection</source><translation>Flecha a largo plazo</translation></message>
<message><source>Make it deeper, or add bars to its chords. If it is precambered, set a limit of your own.</source><translation>Aumente el canto, o añada barras a sus cordones. Si tiene contraflecha, fije su propio límite.</translation></message>
<message><source>near {place}; φ = {creep:g}; at first loading {first:.1f}</source><translation>cerca de {place}; φ = {creep:g}; instantánea {first:.1f}</translation></message>
<message><source>The job's own limit</source><translation>Límite propio del trabajo</translation></message>
<message><source>span / {ratio:g}, span = {span:.0f}</source><translation>luz / {ratio:g}, luz = {span:.0f}</translation></message>
<message><source>Equilibrium of the stress field in service</source><translation>Equilibrio del campo de tensiones en servicio</translation></message>
<message><source>The bars yield, or none takes some of the tension. Add an ultimate combination that covers this one.</source><translation>Las barras plastifican, o parte de la tracción no tiene barras. Añada una combinación última que cubra esta.</translation></message>
<message><source>it does not converge under this combination</source><translation>no converge con esta combinación</translation></message>
<message><source>near {place}</source><translation>junto a {place}</translation></message>
<message><source>the concrete stays uncracked; {strength}</source><translation>el hormigón no se fisura; {strength}</translation></message>
<message><source>Nonlinear stress field</source><translation>Campo de tensiones no lineal</translation></message>
<message><source>Load factor of the stress field</source><translation>Factor de carga del campo de tensiones</translation></message>
<message><source>the bars yield: {bars}, near {place}</source><translation>las barras plastifican: {bars}, cerca de {place}</translation></message>
<message><source>the bars slip, for lack of anchorage: {bars}, near {place}</source><translation>las barras deslizan por falta de anclaje: {bars}, cerca de {place}</translation></message>
<message><source>the concrete crushes near {place}</source><translation>el hormigón se aplasta cerca de {place}</translation></message>
<message><source>no bars take the tension near {place}</source><translation>ninguna barra recoge la tracción cerca de {place}</translation></message>
<message><source>it does not converge, even under the self-weight and the prestress alone</source><translation>no converge ni siquiera con solo el peso propio y el pretensado</translation></message>
<message><source>it has converged under these loads, and was pushed no further</source><translation>ha convergido con estas cargas, y no se ha llevado más allá</translation></message>
<message><source>the highest at which it converges: {ending}</source><translation>el mayor con el que converge: {ending}</translation></message>
<message><source>Spacing of the stirrups for torsion</source><translation>Separación de los estribos de torsión</translation></message>
<message><source>Spacing of the bars for torsion</source><translation>Separación de las barras de torsión</translation></message>
<message><source>Least {bars} of a deep span</source><translation>Mínimo de {bars} en un vano de gran canto</translation></message>
<message><source>Spacing of the {bars} of a deep span</source><translation>Separación de {bars} en un vano de gran canto</translation></message>
<message><source>Clear spacing of the main bars</source><translation>Separación libre de las barras principales</translation></message>
<message><source>Make the member wider.</source><translation>Ensanche el elemento.</translation></message>
<message><source>stirrups</source><translation>cercos</translation></message>
<message><source>side bars</source><translation>barras laterales</translation></message>
<message><source>Make the plate larger, or the concrete stronger.</source><translation>Agrande la placa, o use un hormigón más resistente.</translation></message>
<message><source>Add weight over it, or move the supports apart. A cut can pull, and a bearing cannot.</source><translation>Añada peso encima, o separe los apoyos. Un corte puede tirar, y un apoyo simple no.</translation></message>
<message><source>Eccentricity on the bearing</source><translation>Excentricidad en el apoyo</translation></message>
<message><source>Tie the beam back near its top with a support, or move the bearing towards the load, or widen it.</source><translation>Sujete la viga cerca de su cara superior, o acerque el apoyo a la carga, o ensánchelo.</translation></message>
<message><source>Bursting under the plate, along {axis}</source><translation>Tracción transversal bajo la placa, según {axis}</translation></message>
<message><source>forces that lift the part off this bearing, against those that hold it</source><translation>fuerzas que levantan la pieza de este apoyo, frente a las que la retienen</translation></message>
<message><source>e = T / R = {torque:.1f} / {force:.1f}, against a third of the bearing's width</source><translation>e = T / R = {torque:.1f} / {force:.1f}, frente a un tercio del ancho del apoyo</translation></message>
<message><source>It needs more bars, or better anchored ones. If none fit, it needs a larger section.</source><translation>Necesita más barras, o mejor ancladas. Si no caben, necesita una sección mayor.</translation></message>
<message><source>Bending with axial force</source><translation>Flexión con axil</translation></message>
<message><source>Axial force</source><translation>Esfuerzo axil</translation></message>
<message><source>N = {axial:.1f}, M = {first:.1f} along {axis} and {second:.1f} along {other}, As = {area:.0f}; the resistance is at the same eccentricity</source><translation>N = {axial:.1f}, M = {first:.1f} según {axis} y {second:.1f} según {other}, As = {area:.0f}; la resistencia es con la misma excentricidad</translation></message>
<message><source>Sagging</source><translation>Momento positivo</translation></message>
<message><source>Hogging</source><translation>Momento negativo</translation></message>
<message><source>N holds a pull of {pull:.1f} from torsion</source><translation>N incluye una tracción de {pull:.1f} por torsión</translation></message>
<message><source>with imperfection and second order: {rule}</source><translation>con imperfección y segundo orden: {rule}</translation></message>
<message><source>Least bar of the column</source><translation>Barra mínima del pilar</translation></message>
<message><source>Least number of bars</source><translation>Número mínimo de barras</translation></message>
<message><source>Spacing of the column's bars</source><translation>Separación de las barras del pilar</translation></message>
<message><source>Least hoop</source><translation>Cerco mínimo</translation></message>
<message><source>Uplift on the corbel</source><translation>Levantamiento en la ménsula</translation></message>
<message><source>A corbel takes loads that press on its top. Add the weight that holds this one down.</source><translation>Una ménsula admite cargas que presionan su cara superior. Añada el peso que retiene esta.</translation></message>
<message><source>Reach of the tie past the plate</source><translation>Alcance del tirante más allá de la placa</translation></message>
<message><source>Move the plate back from the tip, or make the corbel longer.</source><translation>Aleje la placa de la punta, o alargue la ménsula.</translation></message>
<message><source>Strut across the column</source><translation>Biela a través del pilar</translation></message>
<message><source>Make the corbel deeper, or the column larger.</source><translation>Dé más canto a la ménsula, o agrande el pilar.</translation></message>
<message><source>for its skew</source><translation>por su excentricidad</translation></message>
<message><source>from the column to the plate's outer edge</source><translation>del pilar al borde exterior de la placa</translation></message>
<message><source>for torsion</source><translation>por torsión</translation></message>
<message><source>for torsion and hanging</source><translation>por torsión y cuelgue</translation></message>
<message><source>Make the hole smaller, or move it to where there is less shear.</source><translation>Reduzca el hueco, o llévelo a donde haya menos cortante.</translation></message>
<message><source>under</source><translation>bajo</translation></message>
<message><source>over</source><translation>sobre</translation></message>
<message><source>Chord {side} the hole, in bending</source><translation>Cordón {side} el hueco, a flexión</translation></message>
<message><source>Chord {side} the hole, in shear along {axis}</source><translation>Cordón {side} el hueco, a cortante según {axis}</translation></message>
<message><source>Hangers beside the hole</source><translation>Armadura de cuelgue junto al hueco</translation></message>
<message><source>V = {shear:.1f}, and {more:.1f} for torsion and hanging; As fyd = {area:.0f} × {strength:.0f}</source><translation>V = {shear:.1f}, y {more:.1f} por torsión y cuelgue; As fyd = {area:.0f} × {strength:.0f}</translation></message>
<message><source>Strut across the joint</source><translation>Biela a través del nudo</translation></message>
<message><source>Make the beam deeper, or the column larger.</source><translation>Dé más canto a la viga, o agrande el pilar.</translation></message>
<message><source>{in_plane}; and {stress:.2f} from the strut across the beam</source><translation>{in_plane}; y {stress:.2f} de la biela transversal a la viga</translation></message>
<message><source>Punching of the ledge</source><translation>Punzonamiento del talón</translation></message>
<message><source>Shear of the flange</source><translation>Cortante del ala</translation></message>
<message><source>Stress of the hangers in service</source><translation>Tensión de la armadura de cuelgue en servicio</translation></message>
<message><source>Uplift on the ledge</source><translation>Levantamiento en el talón</translation></message>
<message><source>A ledge takes loads that press on its top. Add the weight that holds this one down.</source><translation>Un talón admite cargas que presionan su cara superior. Añada el peso que retiene esta.</translation></message>
<message><source>Make it deeper or wider, or its plate larger, or the concrete stronger.</source><translation>Aumente su canto, su ancho o su placa, o use un hormigón más resistente.</translation></message>
<message><source>Tie {tie}</source><translation>Tirante {tie}</translation></message>
<message><source>Strut {strut} at node {node}</source><translation>Biela {strut} en el nudo {node}</translation></message>
<message><source>Angle of strut {strut} to its tie</source><translation>Ángulo de la biela {strut} con su tirante</translation></message>
<message><source>Make it deeper, or move the plate towards its root.</source><translation>Aumente su canto, o acerque la placa a su arranque.</translation></message>
<message><source>Steel across strut {strut}</source><translation>Armadura que cruza la biela {strut}</translation></message>
<message><source>{own:.1f} in the model, and {more:.1f} {reason}</source><translation>{own:.1f} en el modelo, y {more:.1f} {reason}</translation></message>
<message><source>Fatigue, fire and earthquake; and lifting, transport and erection.</source><translation>Fatiga, fuego y sismo; e izado, transporte y montaje.</translation></message>
<message><source>The fixings that take forces along a face, or pull on it: at '{names}'.</source><translation>Las fijaciones que reciben fuerzas paralelas a una cara, o tiran de ella: en '{names}'.</translation></message>
<message><source>The members and the foundations beyond its cuts.</source><translation>Los elementos y las cimentaciones más allá de sus cortes.</translation></message>
<message><source>The sway of the columns in service, and what second order adds to the reactions.</source><translation>El desplome de los pilares en servicio, y lo que el segundo orden añade a las reacciones.</translation></message>
<message><source>The forces that are given: they are taken as they are, and are not compared with the loads.</source><translation>Los esfuerzos dados: se toman tal cual, y no se comparan con las cargas.</translation></message>
<message><source>The welds of the hoops.</source><translation>Las soldaduras de los cercos.</translation></message>
<message><source>Durability: the cover is as given.</source><translation>La durabilidad: el recubrimiento es el dado.</translation></message>
<message><source>The width of the cracks from torsion, and of those at the root of a ledge.</source><translation>La abertura de las fisuras de torsión, y de las del arranque de un talón.</translation></message>
<message><source>Stresses, cracks and deflection in service, since there are no service combinations.</source><translation>Tensiones, fisuras y flecha en servicio, pues no hay combinaciones de servicio.</translation></message>
<message><source>It needs a larger section, or to be held sideways, or stronger concrete.</source><translation>Necesita una sección mayor, o un arriostramiento, o un hormigón más resistente.</translation></message>
<message><source>Slenderness along {axis}</source><translation>Esbeltez según {axis}</translation></message>
<message><source>Buckling along {axis}</source><translation>Pandeo según {axis}</translation></message>
<message><source>Shear along {axis}</source><translation>Cortante según {axis}</translation></message>
<message><source>Crushing of the web, along {axis}</source><translation>Compresión oblicua del alma, según {axis}</translation></message>
<message><source>Crushing under shear and torsion</source><translation>Compresión oblicua por cortante y torsión</translation></message>
<message><source>Stirrups along {axis}, for shear, torsion and hanging</source><translation>Estribos según {axis}, para cortante, torsión y cuelgue</translation></message>
<message><source>Outer legs of the closed stirrups, along {axis}</source><translation>Ramas exteriores de los estribos cerrados, según {axis}</translation></message>
<message><source>Shear in both directions</source><translation>Cortante en ambas direcciones</translation></message>
<message><source>{torsion:.0f} for torsion + {hung:.0f} for hanging</source><translation>{torsion:.0f} por torsión + {hung:.0f} por cuelgue</translation></message>
<message><source>{shear:.0f} for V = {force:.1f}, + 2 × ({leg})</source><translation>{shear:.0f} para V = {force:.1f}, + 2 × ({leg})</translation></message>
<message><source>More links find no room there: allow longer bars, or thinner ones.</source><translation>Allí no caben más cercos: permita barras más largas, o más finas.</translation></message>
<message><source>Lap</source><translation>Solapo</translation></message>
<message><source>The lap needs {lack} more.</source><translation>El solapo necesita {lack} más.</translation></message>
<message><source>Steel across the lap</source><translation>Armadura transversal del solapo</translation></message>
<message><source>Spacing of the steel across the lap</source><translation>Separación de la armadura transversal del solapo</translation></message>
<message><source>Stock length</source><translation>Longitud comercial</translation></message>
<message><source>No place was found for a lap: allow longer bars.</source><translation>No se halló sitio para un solapo: permita barras más largas.</translation></message>
<message><source>longest: mark {mark}</source><translation>la más larga: marca {mark}</translation></message>
<message><source>Least tension steel</source><translation>Armadura mínima de tracción</translation></message>
<message><source>Greatest tension steel</source><translation>Armadura máxima de tracción</translation></message>
<message><source>Make the beam deeper or wider.</source><translation>Aumente el canto o el ancho de la viga.</translation></message>
<message><source>Spacing of the tension bars</source><translation>Separación de las barras traccionadas</translation></message>
<message><source>Span steel at the support</source><translation>Armadura del vano en el apoyo</translation></message>
<message><source>Redistribution of moments</source><translation>Redistribución de momentos</translation></message>
<message><source>{ratio:.2f} of the elastic moment, {elastic:.1f}; {formula}</source><translation>{ratio:.2f} del momento elástico, {elastic:.1f}; {formula}</translation></message>
<message><source>Least steel of the column</source><translation>Armadura mínima del pilar</translation></message>
<message><source>Greatest steel of the column</source><translation>Armadura máxima del pilar</translation></message>
<message><source>Make the column larger.</source><translation>Aumente la sección del pilar.</translation></message>
<message><source>Spacing of the hoops</source><translation>Separación de los cercos</translation></message>
<message><source>Bars held by hoops</source><translation>Barras sujetas por cercos</translation></message>
<message><source>Bars held by cross ties</source><translation>Barras sujetas por ramas transversales</translation></message>
<message><source>{limit}; of hoops of Ø{diameter:.3g} or more</source><translation>{limit}; de cercos de Ø{diameter:.3g} o más</translation></message>
<message><source>It needs more bars there, or closer ones. If none fit, make it larger.</source><translation>Necesita ahí más barras, o más juntas. Si no caben, aumente la sección.</translation></message>
<message><source>Shear where bars stop in tension</source><translation>Cortante donde terminan barras traccionadas</translation></message>
<message><source>Span steel in the support</source><translation>Armadura del vano dentro del apoyo</translation></message>
<message><source>Lengthen the beam beyond the face of its support.</source><translation>Prolongue la viga más allá de la cara de su apoyo.</translation></message>
<message><source>Support steel past the point of inflection</source><translation>Armadura de negativos tras el punto de inflexión</translation></message>
<message><source>Steel that goes on where bars stop</source><translation>Armadura que continúa donde terminan barras</translation></message>
<message><source>{share} × {area:.0f}, for {length:.0f} past its face</source><translation>{share} × {area:.0f}, hasta {length:.0f} más allá de su cara</translation></message>
<message><source>1/3 × {area:.0f}, for {length:.0f} past it; {rule}</source><translation>1/3 × {area:.0f}, hasta {length:.0f} más allá de él; {rule}</translation></message>
<message><source>Bars along the soffit</source><translation>Barras a lo largo de la cara inferior</translation></message>
<message><source>Bars over a support</source><translation>Barras sobre un apoyo</translation></message>
<message><source>{tension}; against the bars within {band:.0f} of the soffit</source><translation>{tension}; frente a las barras a menos de {band:.0f} de la cara inferior</translation></message>
<message><source>the mean tie of the two spans, each taken alone; against the bars {low:.0f} to {high:.0f} above the soffit</source><translation>el tirante medio de los dos vanos, cada uno aislado; frente a las barras entre {low:.0f} y {high:.0f} sobre la cara inferior</translation></message>
<message><source>Shear between web and flange</source><translation>Rasante entre alma y ala</translation></message>
<message><source>Make the flange thicker, or do not count the flanges.</source><translation>Aumente el espesor del ala, o no cuente con las alas.</translation></message>
<message><source>Steel across the flange</source><translation>Armadura transversal del ala</translation></message>
<message><source>Bending</source><translation>Flexión</translation></message>
<message><source>Stirrups for shear and the hung load</source><translation>Cercos para el cortante y la carga colgada</translation></message>
<message><source>Stirrups along the hung load</source><translation>Cercos a lo largo de la carga colgada</translation></message>
<message><source>{shear:.0f} for shear, and q / fywd = {hanging:.0f}</source><translation>{shear:.0f} por cortante, y q / fywd = {hanging:.0f}</translation></message>
<message><source>the greatest moment within {shift:.0f}, with N = {axial:.1f}, against the bars as far as they are anchored; {rule}</source><translation>el mayor momento a menos de {shift:.0f}, con N = {axial:.1f}, frente a las barras en la medida en que están ancladas; {rule}</translation></message>
<message><source>Make the web thicker or deeper, or the concrete stronger.</source><translation>Aumente el espesor o el canto del alma, o la resistencia del hormigón.</translation></message>
<message><source>Shear</source><translation>Cortante</translation></message>
<message><source>Crushing of the web</source><translation>Compresión oblicua del alma</translation></message>
<message><source>Shear limit of a deep beam</source><translation>Cortante: límite de una viga de gran canto</translation></message>
<message><source>It needs {required:.0f} of stirrups there, and has {provided:.0f}.</source><translation>Necesita ahí {required:.0f} de cercos, y tiene {provided:.0f}.</translation></message>
<message><source>{shear:.1f}, reduced for loads at av = {clear_span:.0f}; {resistance}</source><translation>{shear:.1f}, reducido por cargas a av = {clear_span:.0f}; {resistance}</translation></message>
<message><source>by the truss, as far as the mesh takes the bursting of its struts</source><translation>por la celosía, hasta donde la malla resiste la tracción transversal de sus bielas</translation></message>
<message><source>Make the beam deeper or wider, or the concrete stronger.</source><translation>Aumente el canto o el ancho de la viga, o la resistencia del hormigón.</translation></message>
<message><source>Change the prestress, or the section.</source><translation>Cambie el pretensado o la sección.</translation></message>
<message><source>Concrete stress in service</source><translation>Tensión del hormigón en servicio</translation></message>
<message><source>Concrete stress at stressing</source><translation>Tensión del hormigón al tesar</translation></message>
<message><source>Concrete stress under permanent loads</source><translation>Tensión del hormigón bajo cargas permanentes</translation></message>
<message><source>Tension in the prestressed concrete</source><translation>Tracción en el hormigón pretensado</translation></message>
<message><source>the cracked section, with m = {ratio:g}; {limit}</source><translation>la sección fisurada, con m = {ratio:g}; {limit}</translation></message>
<message><source>Make the wall thicker. Or, if floors or other walls hold it between its edges, give its unbraced length.</source><translation>Aumente el espesor del muro. O, si forjados u otros muros lo arriostran entre sus bordes, indique su longitud sin arriostrar.</translation></message>
<message><source>Least upright steel</source><translation>Armadura vertical mínima</translation></message>
<message><source>Least level steel</source><translation>Armadura horizontal mínima</translation></message>
<message><source>Spacing of the upright bars</source><translation>Separación de las barras verticales</translation></message>
<message><source>Spacing of the level bars</source><translation>Separación de las barras horizontales</translation></message>
<message><source>Greatest upright steel</source><translation>Armadura vertical máxima</translation></message>
<message><source>Make the wall thicker.</source><translation>Aumente el espesor del muro.</translation></message>
<message><source>Stability out of the plane</source><translation>Estabilidad fuera del plano</translation></message>
<message><source>for a strip {width} wide</source><translation>para una franja de {width} de ancho</translation></message>
<message><source>Least stirrups</source><translation>Cercos mínimos</translation></message>
<message><source>Spacing of the stirrups</source><translation>Separación de los cercos</translation></message>
<message><source>Spacing of the stirrups' legs</source><translation>Separación de las ramas de los cercos</translation></message>
<message><source>Spacing of a deep beam's stirrups</source><translation>Separación de los cercos de una viga de gran canto</translation></message>
<message><source>Spacing of a deep beam's side bars</source><translation>Separación de las barras de piel de una viga de gran canto</translation></message>
<message><source>Minimum skin steel</source><translation>Armadura de piel mínima</translation></message>
<message><source>It needs thicker bars along its sides, or more of them.</source><translation>Necesita barras más gruesas en sus caras laterales, o más barras.</translation></message>
<message><source>Spacing of the skin bars</source><translation>Separación de la armadura de piel</translation></message>
<message><source>End plate beyond {node}</source><translation>Placa de anclaje tras el {node}</translation></message>
<message><source>The plate needs more room: move the node away from the faces, or make the part thicker.</source><translation>La placa necesita más sitio: aleje el nudo de las caras o aumente el espesor.</translation></message>
<message><source>{force:.1f} on {area:.0f} net; {limit}</source><translation>{force:.1f} en {area:.0f} netos; {limit}</translation></message>
<message><source>Bearing ({node_kind})</source><translation>Presión de apoyo ({node_kind})</translation></message>
<message><source>Bearing while jacking</source><translation>Presión bajo la placa al tesar</translation></message>
<message><source>Concrete under a load inside the face</source><translation>Hormigón bajo una carga interior a la cara</translation></message>
<message><source>Strut from the plate to its node</source><translation>Biela de la placa a su nudo</translation></message>
<message><source>{factor:g} × {force:.1f} on {area:.0f} net; {limit}</source><translation>{factor:g} × {force:.1f} sobre {area:.0f} netos; {limit}</translation></message>
<message><source>Bursting</source><translation>Tracción transversal</translation></message>
<message><source>{formula}; {area:.0f} × {stress:.0f}, {near:.0f} to {far:.0f} deep</source><translation>{formula}; {area:.0f} × {stress:.0f}, de {near:.0f} a {far:.0f} de profundidad</translation></message>
<message><source>{formula}, F = {force:.1f}; the mesh: 2 × {density:.0f} × {length:.0f} × {stress:.0f}</source><translation>{formula}, F = {force:.1f}; la malla: 2 × {density:.0f} × {length:.0f} × {stress:.0f}</translation></message>
<message><source>{force:.1f} on {width:.0f} × {thickness:g}; {limit}</source><translation>{force:.1f} en {width:.0f} × {thickness:g}; {limit}</translation></message>
<message><source>Hangers beside the load</source><translation>Armadura de cuelgue junto a la carga</translation></message>
<message><source>It needs more steel close to it, or a longer plate.</source><translation>Necesita más acero cerca de ella, o una placa más larga.</translation></message>
<message><source>the bars within {reach:.0f} of its node, to each side</source><translation>las barras a menos de {reach:.0f} de su nudo, a cada lado</translation></message>
<message><source>Tie, with the couple of a load on its node</source><translation>Tirante, con el par de una carga sobre su nudo</translation></message>
<message><source>Move the load's node onto its line of action.</source><translation>Lleve el nudo de la carga a su línea de acción.</translation></message>
<message><source>its force + H e / z, for a load H that acts at e from its node; against its bars</source><translation>su esfuerzo + H e / z, para una carga H que actúa a una distancia e de su nudo; frente a sus barras</translation></message>
<message><source>Load on its line of action</source><translation>Carga en su línea de acción</translation></message>
<message><source>Node near the face it is fed from</source><translation>Nudo junto a la cara que lo carga</translation></message>
<message><source>Add a node near that face, and a member that leads the force on from there.</source><translation>Añada un nudo junto a esa cara y un elemento que lleve la fuerza desde él.</translation></message>
<message><source>Node at the load inside the face</source><translation>Nudo en la carga interior a la cara</translation></message>
<message><source>Add a node at the load or below it, and a hanger from there.</source><translation>Añada un nudo en la carga o bajo ella, y un tirante de suspensión desde él.</translation></message>
<message><source>Reaction, against that on yielding supports</source><translation>Reacción, frente a la obtenida con apoyos deformables</translation></message>
<message><source>Add members with which the truss can take the elastic reactions.</source><translation>Añada elementos con los que la celosía pueda resistir las reacciones elásticas.</translation></message>
<message><source>distance between the load and the forces on its nodes</source><translation>distancia entre la carga y las fuerzas en sus nudos</translation></message>
<message><source>{node}; how far it lies behind the load</source><translation>{node}; distancia a la que queda por detrás de la carga</translation></message>
<message><source>the truss has {found:.1f} and the elastic field {elastic:.1f}; they may differ by {share:.0f}</source><translation>la celosía da {found:.1f} y el campo elástico {elastic:.1f}; se admite una diferencia del {share:.0f}</translation></message>
<message><source>{node}; an opening lies between them</source><translation>{node}; hay un hueco entre ambos</translation></message>
<message><source>Give the load more nodes, each in the middle of the stretch that it collects.</source><translation>Dé más nudos a la carga, cada uno en el centro del tramo que recoge.</translation></message>
<message><source>Spread load between its nodes</source><translation>Carga repartida entre sus nudos</translation></message>
<message><source>Spread load in the truss</source><translation>Carga repartida en la celosía</translation></message>
<message><source>near {point}; the moment lost or gained between nodes, against {factor} q h² + {stress} × t h²</source><translation>junto a {point}; el momento perdido o ganado entre nudos, frente a {factor} q h² + {stress} × t h²</translation></message>
<message><source>near {point}; the moment with the load spread, against that in the truss + {factor} q h² + {stress} × t h²</source><translation>junto a {point}; el momento con la carga repartida, frente al de la celosía + {factor} q h² + {stress} × t h²</translation></message>
<message><source>{rule}: number</source><translation>{rule}: número</translation></message>
<message><source>{rule}: spacing</source><translation>{rule}: separación</translation></message>
<message><source>{rule}: diameter</source><translation>{rule}: diámetro</translation></message>
<message><source>{rule}: end plate</source><translation>{rule}: placa de anclaje</translation></message>
<message><source>{rule}: extension</source><translation>{rule}: prolongación</translation></message>
<message><source>Bars pass the plate</source><translation>Las barras rebasan la placa</translation></message>
<message><source>Move the plate {lack} further from the tip, or lengthen the corbel.</source><translation>Aleje la placa {lack} más del extremo, o alargue la ménsula.</translation></message>
<message><source>{rule}; the truss asks for {area:.0f}</source><translation>{rule}; la celosía pide {area:.0f}</translation></message>
<message><source>bars of {diameter} and more end in a plate</source><translation>las barras de {diameter} o más terminan en una placa</translation></message>
<message><source>past h - dk from the notch; {anchorage}</source><translation>pasado h - dk desde la entalla; {anchorage}</translation></message>
<message><source>the number of links</source><translation>el número de cercos</translation></message>
<message><source>the plate's outer edge, against the end of the bars' straight part</source><translation>el borde exterior de la placa, frente al final del tramo recto de las barras</translation></message>
<message><source>the plate's outer edge, against the end of the bars</source><translation>el borde exterior de la placa, frente al extremo de las barras</translation></message>
<message><source>The mesh or its splices find no room: make the part thicker, move the ties, or allow a longer stock length.</source><translation>La malla o sus empalmes no caben: aumente el espesor, mueva los tirantes o admita una longitud comercial mayor.</translation></message>
<message><source>Least mesh on each face</source><translation>Malla mínima en cada cara</translation></message>
<message><source>Mesh spacing</source><translation>Separación de la malla</translation></message>
<message><source>Strut at smeared {node}</source><translation>Biela en el {node} difuso</translation></message>
<message><source>Node face of {member} ({node_kind})</source><translation>Cara nodal de {member} ({node_kind})</translation></message>
<message><source>Combined {direction} face ({node_kind})</source><translation>Cara {direction} conjunta ({node_kind})</translation></message>
<message><source>{working}; zone l × u = {length:.0f} × {height:.0f}, θ = {angle:.1f}</source><translation>{working}; zona l × u = {length:.0f} × {height:.0f}, θ = {angle:.1f}</translation></message>
<message><source>Lifting</source><translation>Levantamiento</translation></message>
<message><source>Uplift against the self-weight</source><translation>Levantamiento frente al peso propio</translation></message>
<message><source>Pull on a plate that is not anchored</source><translation>Tracción en una placa no anclada</translation></message>
<message><source>Steel at the anchor, against overturning</source><translation>Armadura en el anclaje, frente al vuelco</translation></message>
<message><source>Give the loads that overturn the part a case of their own, so that the truss carries this pull.</source><translation>Dé una hipótesis propia a las cargas que vuelcan la pieza, para que la celosía lleve esta tracción.</translation></message>
<message><source>what the loads lift at this support, against what the self-weight holds down</source><translation>lo que las cargas levantan en este apoyo, frente a lo que sujeta el peso propio</translation></message>
<message><source>Hold it down and mark the support '{name}' as anchored, or add weight over it, or move the supports apart.</source><translation>Sujétela y marque el apoyo '{name}' como anclado, o añada peso sobre él, o separe los apoyos.</translation></message>
<message><source>each permanent load times {unfavourable:g} or {favourable:g}</source><translation>cada carga permanente por {unfavourable:g} o {favourable:g}</translation></message>
<message><source>the model needs this support to pull, and a plain plate lifts</source><translation>el modelo necesita tracción en este apoyo, y una placa simple se despega</translation></message>
<message><source>the pull that holds the part down, against {area:.0f} × {stress:.0f}</source><translation>la tracción que sujeta la pieza, frente a {area:.0f} × {stress:.0f}</translation></message>
<message><source>moments about {pivot} that overturn the part, against those that hold it</source><translation>momentos respecto a {pivot} que vuelcan la pieza, frente a los que la estabilizan</translation></message>
<message><source>forces that lift the part off its plates, against those that hold it</source><translation>fuerzas que levantan la pieza de sus placas, frente a las que la estabilizan</translation></message>
<message><source>It needs more steel than fits: make the part thicker, or deeper.</source><translation>Necesita más acero del que cabe: dé a la pieza más espesor o más canto.</translation></message>
<message><source>A plate {length} long would do for this check, or a thickness of {thickness}.</source><translation>Para esta comprobación bastaría una placa de {length} de largo, o un espesor de {thickness}.</translation></message>
<message><source>If you deleted bars there, restore them.</source><translation>Si ha eliminado barras ahí, recupérelas.</translation></message>
<message><source>A thickness of {thickness} would do for this check, or stronger concrete.</source><translation>Para esta comprobación bastaría un espesor de {thickness}, o un hormigón más resistente.</translation></message>
<message><source>A plate {length} long would do for this check, or a wider one.</source><translation>Para esta comprobación bastaría una placa de {length} de largo, o una más ancha.</translation></message>
<message><source>Fatigue, fire, earthquake, and loads out of the plane.</source><translation>Fatiga, fuego, sismo y cargas fuera del plano.</translation></message>
<message><source>That something holds it sideways at its supports, and any wall or column at its loaded end too.</source><translation>Que algo la sujete lateralmente en sus apoyos, y también a cada muro o pilar en su extremo cargado.</translation></message>
<message><source>Cover and nodes at the chamfers or fillets of {chamfer:g} along the side faces. They count only in the bearings.</source><translation>Recubrimiento y nudos en los chaflanes o redondeos de {chamfer:g} de las caras laterales. Solo cuentan en las presiones de apoyo.</translation></message>
<message><source>The rules for corbels, dapped ends and deep walls, which the job has turned off.</source><translation>Las reglas de ménsulas, apoyos a media madera y vigas de gran canto, que el trabajo ha desactivado.</translation></message>
<message><source>The stirrups for {tie}, which lies along a cut. The member beyond must have them, for {force:.0f}.</source><translation>Los cercos para {tie}, que discurre a lo largo de un corte. El elemento contiguo debe llevarlos, para {force:.0f}.</translation></message>
<message><source>The tendons' losses, and the maker's steel in each anchorage's local zone.</source><translation>Las pérdidas de los tendones, y la armadura del fabricante en la zona local de cada anclaje.</translation></message>
<message><source>The welds of the cross bars.</source><translation>Las soldaduras de las barras transversales.</translation></message>
<message><source>The steel and the welds of the end plates.</source><translation>El acero y las soldaduras de las placas de anclaje.</translation></message>
<message><source>Plates narrower than the part: one that has no width is taken to bear on the whole thickness.</source><translation>Placas más estrechas que la pieza: la que no tiene anchura se supone apoyada en todo el espesor.</translation></message>
<message><source>The flanges as slabs, under their own loads. They count in the chords' strength.</source><translation>Las alas como losas, bajo sus propias cargas. Cuentan en la resistencia de los cordones.</translation></message>
<message><source>Flanges and ledges beyond the least thickness of {thickness:g}, under their own loads. They are in the elastic field and the self-weight, but struts and nodes do not count them.</source><translation>Las alas y los resaltos que exceden del espesor mínimo de {thickness:g}, bajo sus propias cargas. Entran en el campo elástico y el peso propio, pero no cuentan en bielas ni nudos.</translation></message>
<message><source>Self-weight: it is not among the loads.</source><translation>Peso propio: no está entre las cargas.</translation></message>
<message><source>The member beyond each cut, and the laps with its bars.</source><translation>La pieza más allá de cada corte, y los solapes con sus barras.</translation></message>
<message><source>The fixings or friction that pass tension or shear into the concrete at: {places}.</source><translation>Las fijaciones o el rozamiento que transmiten tracción o cortante al hormigón en: {places}.</translation></message>
<message><source>The soil under '{name}', and sliding on it. Its greatest design pressure is {pressure}. At least {share:.0f} of the bed stays in contact.</source><translation>El terreno bajo '{name}', y el deslizamiento sobre él. Su presión máxima de cálculo es {pressure}. Al menos el {share:.0f} del lecho sigue en contacto.</translation></message>
<message><source>Other stiffnesses or settlements than those given.</source><translation>Rigideces o asientos distintos de los indicados.</translation></message>
<message><source>The joints and the bars of what frames in, and any twist from it, at: {names}.</source><translation>Las uniones y las barras de los elementos que acometen, y la torsión que introduzcan, en: {names}.</translation></message>
<message><source>{force:.0f} of tension, to a node {depth:.0f} deep</source><translation>{force:.0f} de tracción, hasta un nudo a {depth:.0f} de profundidad</translation></message>
<message><source>{force:.0f} of shear</source><translation>{force:.0f} de cortante</translation></message>
<message><source>{area:.0f} of bars take {force:.1f} more, as far as bond builds up {stress}</source><translation>{area:.0f} de barras toman {force:.1f} más, según la adherencia desarrolle {stress}</translation></message>
<message><source>the core inside its hoops is no stronger</source><translation>el núcleo dentro de sus cercos no resiste más</translation></message>
<message><source>ducts or bars take {loss:.0f} off the thickness</source><translation>las vainas o barras restan {loss:.0f} al espesor</translation></message>
<message><source>the flange takes {force:.1f} more</source><translation>el ala toma {force:.1f} más</translation></message>
<message><source>its bars do not count: they stop short of the node, or hoops do not hold them</source><translation>sus barras no cuentan: no llegan al nudo, o los cercos no las sujetan</translation></message>
<message><source>Strut body ({shape})</source><translation>Cuerpo de la biela ({shape})</translation></message>
<message><source>Strut with those that overlap it</source><translation>Biela con las que la solapan</translation></message>
<message><source>A strut passes the given point</source><translation>Una biela pasa por el punto dado</translation></message>
<message><source>Move that point onto a strut, or remove the options.</source><translation>Lleve ese punto a una biela, o quite las opciones.</translation></message>
<message><source>Diagonal cracking (estimate)</source><translation>Fisuración diagonal (estimación)</translation></message>
<message><source>the options for the strut at {point} would be ignored</source><translation>se ignorarían las opciones de la biela en {point}</translation></message>
<message><source>Use more strand, or less force.</source><translation>Use más cordones, o menos fuerza.</translation></message>
<message><source>Tendon stress while jacking</source><translation>Tensión del tendón al tesar</translation></message>
<message><source>Tendon stress after losses</source><translation>Tensión del tendón tras las pérdidas</translation></message>
<message><source>Duct cover</source><translation>Recubrimiento de la vaina</translation></message>
<message><source>Move the tendon away from the face, or make the part thicker.</source><translation>Aleje el tendón de la cara, o aumente el espesor.</translation></message>
<message><source>Duct spacing across the thickness</source><translation>Separación de vainas en el espesor</translation></message>
<message><source>The ducts lie a plate apart: use larger plates, or thinner ducts.</source><translation>Las vainas distan lo que mide una placa: use placas mayores, o vainas más finas.</translation></message>
<message><source>Duct spacing</source><translation>Separación de vainas</translation></message>
<message><source>Move the tendons apart.</source><translation>Separe los tendones.</translation></message>
<message><source>Spread of the bars</source><translation>Dispersión de las barras</translation></message>
<message><source>Set the bars closer together.</source><translation>Junte más las barras.</translation></message>
<message><source>Link legs across the thickness</source><translation>Ramas de los cercos en el espesor</translation></message>
<message><source>Inner links find no room between the main bars: use fewer and thicker bars.</source><translation>Los cercos interiores no caben entre las barras principales: use menos barras y más gruesas.</translation></message>
<message><source>Prestress in reserve</source><translation>Pretensado en reserva</translation></message>
<message><source>It needs more prestress, or less, so that the chord becomes a tie with bars.</source><translation>Necesita más pretensado, o menos, para que el cordón sea un tirante con barras.</translation></message>
<message><source>at most the reach, across it, of the members at its nodes</source><translation>como mucho el alcance transversal de las barras del modelo en sus nudos</translation></message>
<message><source>If you set these bars yourself, use more or thicker ones.</source><translation>Si ha fijado usted estas barras, ponga más o más gruesas.</translation></message>
<message><source>Cracks and deflection from shrinkage, temperature and restraint.</source><translation>Fisuras y flecha por retracción, temperatura y coacción.</translation></message>
<message><source>Cracking and deflection in service.</source><translation>Fisuración y flecha en servicio.</translation></message>
<message><source>The concrete mix for the exposure.</source><translation>La dosificación del hormigón para la exposición.</translation></message>
<message><source>Deflection, and cracks from restraint.</source><translation>Las flechas, y las fisuras por deformaciones impedidas.</translation></message>
<message><source>Tension without a tie, in service</source><translation>Tracción sin tirante, en servicio</translation></message>
<message><source>Add an ultimate combination that covers this one, so that the model gets a tie there.</source><translation>Añada una combinación última que cubra esta, para que el modelo tenga allí un tirante.</translation></message>
<message><source>Decompression</source><translation>Descompresión</translation></message>
<message><source>It needs more prestress.</source><translation>Necesita más pretensado.</translation></message>
<message><source>the greatest tension in the concrete, {distance} from the duct</source><translation>la mayor tracción en el hormigón, a {distance} de la vaina</translation></message>
<message><source>Bars in one bundle</source><translation>Barras en un grupo</translation></message>
<message><source>bars side by side with less than the clear spacing; most near {point}</source><translation>barras contiguas con menos de la separación libre; el mayor grupo, junto a {point}</translation></message>
<message><source>bars side by side with less than the clear spacing</source><translation>barras contiguas con menos de la separación libre</translation></message>
<message><source>Make it thicker. Or, if its compression face is held sideways, give the beam's unbraced length.</source><translation>Aumente el espesor. O, si su cara comprimida está arriostrada, indique la longitud sin arriostrar de la viga.</translation></message>
<message><source>Lateral buckling: length</source><translation>Pandeo lateral: longitud</translation></message>
<message><source>Lateral buckling</source><translation>Pandeo lateral</translation></message>
<message><source>{share} Mcr, Mcr = π √(EI GJ) / l0t = {critical:.0f}, l0t = {length:.0f}, with {cracked} of the gross stiffness</source><translation>{share} Mcr, Mcr = π √(EI GJ) / l0t = {critical:.0f}, l0t = {length:.0f}, con {cracked} de la rigidez bruta</translation></message>
<message><source>Stability of the column</source><translation>Estabilidad del pilar</translation></message>
<message><source>Make it stouter. Or, if it is held between its ends, give the column's unbraced or effective length.</source><translation>Aumente la sección. O, si está arriostrado entre sus extremos, indique la longitud sin arriostrar o de pandeo del pilar.</translation></message>
<message><source>{moment}; the other plane takes {share:.2f} of its own resistance, a = {exponent:.2f}</source><translation>{moment}; el otro plano emplea {share:.2f} de su propia resistencia, a = {exponent:.2f}</translation></message>
<message><source>Bending with the frame's sway</source><translation>Flexión con la traslación del pórtico</translation></message>
<message><source>{first_order:.1f}, and {from_sway:.1f} from the sway of {column}</source><translation>{first_order:.1f}, y {from_sway:.1f} por la traslación de {column}</translation></message>
<message><source>{working}; it has no second-order moment within the code's method</source><translation>{working}; el método de la norma no da su momento de segundo orden</translation></message>
<message><source>Equilibrium</source><translation>Equilibrio</translation></message>
<message><source>Add a member, or move a node.</source><translation>Añada un elemento o mueva un nudo.</translation></message>
<message><source>Loads on the truss</source><translation>Cargas sobre la celosía</translation></message>
<message><source>Design it again, with the loads as they are now.</source><translation>Dimensione de nuevo, con las cargas actuales.</translation></message>
<message><source>Angle between strut and tie</source><translation>Ángulo entre biela y tirante</translation></message>
<message><source>Make the strut steeper, or add a tie across the member to halve its span.</source><translation>Aumente la pendiente de la biela o añada un tirante transversal que parta su luz en dos.</translation></message>
<message><source>largest force out of balance at a node, as a share of {force:.1f}</source><translation>mayor fuerza sin equilibrar en un nudo, como fracción de {force:.1f}</translation></message>
<message><source>largest difference between a load and the forces on its nodes</source><translation>mayor diferencia entre una carga y las fuerzas en sus nudos</translation></message>
<message><source>{strut} and {tie}; {limit}</source><translation>{strut} y {tie}; {limit}</translation></message>
<message><source>Tie</source><translation>Tirante</translation></message>
<message><source>It needs more steel than fits: make the part thicker, or the lever arm longer.</source><translation>Necesita más armadura de la que cabe: aumente el espesor o el brazo mecánico.</translation></message>
<message><source>Bars centred on the tie</source><translation>Barras centradas en el tirante</translation></message>
<message><source>Move the tie {lack} further from the face beside it.</source><translation>Aleje el tirante {lack} más de la cara contigua.</translation></message>
<message><source>Clear spacing</source><translation>Separación libre</translation></message>
<message><source>Make the part thicker, or the aggregate smaller.</source><translation>Aumente el espesor o reduzca el árido.</translation></message>
<message><source>Bars reach {node}</source><translation>Las barras llegan al {node}</translation></message>
<message><source>Move the node {lack} further from the face.</source><translation>Aleje el nudo {lack} más de la cara.</translation></message>
<message><source>Link wraps {node}</source><translation>El cerco abraza el {node}</translation></message>
<message><source>no bars</source><translation>sin barras</translation></message>
<message><source>stopped. What was not finished is as it was.</source><translation>detenido. Lo que no se terminó queda como estaba.</translation></message>
<message><source>pass</source><translation>cumple</translation></message>
<message><source>fail</source><translation>no cumple</translation></message>
<message><source>refused</source><translation>rechazado</translation></message>
<message><source>error</source><translation>error</translation></message>
<message><source>{totals}. Each result is in its own folder in {folder}; its report lists what was not checked.</source><translation>{totals}. Cada resultado está en su propia carpeta dentro de {folder}; su informe indica lo que no se comprobó.</translation></message>
<message><source>{cause} ({strengths} strengths)</source><translation>{cause} (resistencias {strengths})</translation></message>
<message><source>{cause}; has warnings</source><translation>{cause}; tiene avisos</translation></message>
<message><source>no model</source><translation>sin modelo</translation></message>
<message><source>Job</source><translation>Trabajo</translation></message>
<message><source>Verdict</source><translation>Dictamen</translation></message>
<message><source>Governing</source><translation>Determinante</translation></message>
<message><source>The advice is in the report of each job whose concrete fails.</source><translation>Las recomendaciones están en el informe de cada trabajo cuyo hormigón no cumple.</translation></message>
<message><source>Steel</source><translation>Acero</translation></message>
<message><source>Ratio</source><translation>Ratio</translation></message>
<message><source>Factor</source><translation>Factor</translation></message>
<message><source>--fcstd: FreeCAD cannot be loaded ({reason}). Install it, or set FREECAD_LIB to the folder that holds its Python module.</source><translation>--fcstd: no se puede cargar FreeCAD ({reason}). Instálelo, o ponga en FREECAD_LIB la carpeta que contiene su módulo de Python.</translation></message>
<message><source>Looking for a thickness or a concrete that would do. Ctrl-C stops that, and keeps the files.</source><translation>Buscando un espesor o un hormigón que baste. Ctrl-C detiene la búsqueda y conserva los archivos.</translation></message>
<message><source>Wrote {files} to {folder}. The report lists every check, and what was not checked.</source><translation>Se han escrito {files} en {folder}. El informe recoge todas las comprobaciones y lo que no se comprobó.</translation></message>
<message><source>governing</source><translation>determinante</translation></message>
<message><source>fails</source><translation>no cumple</translation></message>
<message><source>Drawing the sheet and writing the report</source><translation>Dibujando el plano y redactando el informe</translation></message>
<message><source>The model.FCStd in that folder is from an earlier run.</source><translation>El model.FCStd de esa carpeta es de una ejecución anterior.</translation></message>
<message><source>--dxf and --layer: give both, or neither.</source><translation>--dxf y --layer: indique ambos, o ninguno.</translation></message>
<message><source>{file}: the job reads this file, and would replace it. Choose another folder.</source><translation>{file}: el trabajo lee este archivo, y lo reemplazaría. Elija otra carpeta.</translation></message>
<message><source>Stopped looking.</source><translation>Búsqueda detenida.</translation></message>
<message><source>Stopped looking: {reason}</source><translation>Búsqueda detenida: {reason}</translation></message>
<message><source>Warning: {warning}</source><translation>Aviso: {warning}</translation></message>
<message><source>No model passes. `stm design` says why.</source><translation>Ningún modelo cumple. `stm design` explica por qué.</translation></message>
<message><source>The files in {folder} are from an earlier run.</source><translation>Los archivos de {folder} son de una ejecución anterior.</translation></message>
<message><source>the Python package '{name}' is not installed for {python}.</source><translation>el paquete de Python '{name}' no está instalado para {python}.</translation></message>
<message><source>internal error. Nothing was written.</source><translation>error interno. No se ha escrito nada.</translation></message>
<message><source>Starting</source><translation>Iniciando</translation></message>
<message><source>Wrote {files} to {folder}.</source><translation>Se han escrito {files} en {folder}.</translation></message>
<message><source>Left out: {count} with no model, or refused. The table says which.</source><translation>Se omiten: {count} sin modelo, o rechazados. La tabla indica cuáles.</translation></message>
<message><source>Columns that were not used: {headings}.</source><translation>Columnas que no se usaron: {headings}.</translation></message>
<message><source>code: '{name}' is not one of '{known}'.</source><translation>code: '{name}' no es uno de '{known}'.</translation></message>
<message><source>{where}: {value:g} is outside {low:g} to {high:g}. It is in MPa.</source><translation>{where}: {value:g} está fuera del intervalo de {low:g} a {high:g}. Va en MPa.</translation></message>
<message><source>annex: {code} has no national parameters.</source><translation>annex: {code} no tiene parámetros nacionales.</translation></message>
<message><source>annex: '{name}' is not one of '{known}'.</source><translation>annex: '{name}' no es uno de '{known}'.</translation></message>
<message><source>annex.{key}: {value:g} is outside {low:g} to {high:g}.</source><translation>annex.{key}: {value:g} está fuera de {low:g} a {high:g}.</translation></message>
<message><source>≥ {distance:g}, for driven piles</source><translation>≥ {distance:g}, para pilotes hincados</translation></message>
<message><source>≥ max({distance:g}, 2.5 Ø), for driven piles</source><translation>≥ max({distance:g}, 2.5 Ø), para pilotes hincados</translation></message>
<message><source>≥ {distance:g}, for driven piles with bars into the cap</source><translation>≥ {distance:g}, para pilotes hincados con barras que entran en el encepado</translation></message>
<message><source>≥ {distance:g}, for drilled shafts</source><translation>≥ {distance:g}, para pilotes perforados</translation></message>
<message><source>{formula}; in ksi</source><translation>{formula}; en ksi</translation></message>
<message><source>{formula}; in inches and ksi, db = {db:.3f}, fy = {fy:.1f}, √f'c = {root:.3f}</source><translation>{formula}; en pulgadas y ksi, db = {db:.3f}, fy = {fy:.1f}, √f'c = {root:.3f}</translation></message>
<message><source>T = F / 4, for a spread of 2 to 1</source><translation>T = F / 4, para una difusión de 2 a 1</translation></message>
<message><source>{code}, 22.5.5 to 22.5.7</source><translation>{code}, 22.5.5 a 22.5.7</translation></message>
<message><source>0.0025 Ag, as Vu &gt; 0.5 φ Vc</source><translation>0.0025 Ag, por ser Vu &gt; 0.5 φ Vc</translation></message>
<message><source>ACI 318-25: the breakout of a group of anchored bars is not checked.</source><translation>ACI 318-25: no se comprueba el arrancamiento del hormigón por un grupo de barras ancladas.</translation></message>
<message><source>part.thickness: beyond {maximum:.0f}, {clause} asks for distributed steel between the two faces, which the workbench neither lays nor checks.</source><translation>part.thickness: por encima de {maximum:.0f}, {clause} pide armadura repartida entre las dos caras, que el entorno no dispone ni comprueba.</translation></message>
<message><source>this edition gives no gain</source><translation>esta edición no da aumento</translation></message>
<message><source>db = {db:g}, so that the development length holds</source><translation>db = {db:g}, para que valga la longitud de anclaje</translation></message>
<message><source>the head does not count, as {reason}; {rule}</source><translation>la cabeza de anclaje no cuenta, porque {reason}; {rule}</translation></message>
<message><source>the bar is too thick</source><translation>la barra es demasiado gruesa</translation></message>
<message><source>the bar's cover is under {count} db</source><translation>el recubrimiento de la barra es menor que {count} db</translation></message>
<message><source>the bars are under {count} db apart</source><translation>las barras distan menos de {count} db</translation></message>
<message><source>the steel is above Grade 60</source><translation>el acero supera el grado 60</translation></message>
<message><source>the furthest pile is 2 d or more from the column's axis</source><translation>el pilote más alejado está a 2 d o más del eje del pilar</translation></message>
<message><source>{where}: {value:g} is outside {low:g} to {high:g}, the range of {code}.</source><translation>{where}: {value:g} queda fuera de {low:g} a {high:g}, el intervalo de {code}.</translation></message>
<message><source>{code} sets no least angle, so 25° is adopted</source><translation>{code} no fija un ángulo mínimo; se adopta 25°</translation></message>
<message><source>{formula}; at stressing, {symbol} = {fck:g}</source><translation>{formula}; al tesar, {symbol} = {fck:g}</translation></message>
<message><source>{where}: {value:g} is outside {low:g} to {high:g} MPa. If it is in psi or ksi, add the unit.</source><translation>{where}: {value:g} está fuera del intervalo de {low:g} a {high:g} MPa. Si está en psi o ksi, añada la unidad.</translation></message>
<message><source>{where}: it reads as {value}, which is outside {low} to {high}. A number without a unit is metric.</source><translation>{where}: se lee como {value}, que está fuera de {low} a {high}. Un número sin unidad es métrico.</translation></message>
<message><source>no gain is taken for hoops</source><translation>no se toma aumento por los cercos</translation></message>
<message><source>no gain is taken for triaxial compression</source><translation>no se cuenta ganancia por compresión triaxial</translation></message>
<message><source>combinations: the cases make more than {count} usual combinations. Give each case its kind, group those that exclude each other, join those that always act together, or write the combinations out.</source><translation>combinations: las hipótesis dan más de {count} combinaciones. Indique el tipo de cada una, agrupe las que se excluyen, una las que siempre actúan juntas, o escriba las combinaciones.</translation></message>
<message><source>load '{name}': its case '{case}' is a tendon's, which is not factored.</source><translation>carga '{name}': su hipótesis '{case}' es la de un tendón, que no se mayora.</translation></message>
<message><source>case '{name}': its name means an earthquake or an accident, which the usual combinations do not cover. Write the combinations out, or give the case its kind if it is neither.</source><translation>hipótesis '{name}': su nombre indica sismo o accidente, que las combinaciones de la norma no cubren aquí. Escriba las combinaciones, o indique su tipo si no es ninguno de los dos.</translation></message>
<message><source>CSA A23.3:19: the ties round a hook with little cover, and the 135° hooks of stirrups and hoops are not checked.</source><translation>CSA A23.3:19: no se comprueban los cercos en torno a una patilla con poco recubrimiento, ni los ganchos a 135° de los cercos.</translation></message>
<message><source>{code} sets no least angle, so 20° is adopted</source><translation>{code} no fija un ángulo mínimo, así que se adopta 20°</translation></message>
<message><source>a member that sways is always taken as slender</source><translation>un elemento traslacional se considera siempre esbelto</translation></message>
<message><source>general method, εx = {strain:.5f}, sze = {spacing:.0f}</source><translation>método general, εx = {strain:.5f}, sze = {spacing:.0f}</translation></message>
<message><source>simplified method</source><translation>método simplificado</translation></message>
<message><source>the pile's deviation on site</source><translation>la desviación del pilote en obra</translation></message>
<message><source>0.04 Ac, and twice that at laps</source><translation>0.04 Ac, y el doble en los solapos</translation></message>
<message><source>Ø ≤ {diameter:g}, unless b ≥ {size:g} or σsd ≤ 0.8 fyd</source><translation>Ø ≤ {diameter:g}, salvo si b ≥ {size:g} o σsd ≤ 0.8 fyd</translation></message>
<message><source>ΣAst / 2 = {area:.0f} / 2 in each outer third</source><translation>ΣAst / 2 = {area:.0f} / 2 en cada tercio extremo</translation></message>
<message><source>the bars lie in several layers</source><translation>las barras están en varias capas</translation></message>
<message><source>1/4 × {area:.0f}, of the bands</source><translation>1/4 × {area:.0f}, de las bandas</translation></message>
<message><source>1/10 × {area:.0f}, of the band</source><translation>1/10 × {area:.0f}, de la banda</translation></message>
<message><source>{factor} Ø, as a bent bar</source><translation>{factor} Ø, como barra doblada</translation></message>
<message><source>v &gt; 2 h, for a flexible cap</source><translation>v &gt; 2 h, para un encepado flexible</translation></message>
<message><source>max(Ø, {minimum:g}), {extra:g} more for dg &gt; {coarse:g}; Ø = {diameter:g}</source><translation>max(Ø, {minimum:g}), {extra:g} más si dg &gt; {coarse:g}; Ø = {diameter:g}</translation></message>
<message><source>Model Code 1990 gives only the strengths of struts and nodes here. All else is {code}.</source><translation>Del Código Modelo 1990 solo se toman las resistencias de bielas y nudos. Todo lo demás es de {code}.</translation></message>
<message><source>struts: Model Code 1990 gives no strength across wide cracks.</source><translation>struts: el Código Modelo 1990 no da resistencia a través de fisuras anchas.</translation></message>
<message><source>Mean strengths</source><translation>Resistencias medias</translation></message>
<message><source>a flat strut is allowed, and is weak</source><translation>se admite una biela tendida, que es débil</translation></message>
<message><source>2.25 for plain bars</source><translation>2,25 para barras lisas</translation></message>
<message><source>PN-B-03264:2002 gives only αcc, and the rules for corbels and dapped ends. All else is {code}.</source><translation>PN-B-03264:2002 solo aporta αcc y las reglas de ménsulas y apoyos a media madera. Todo lo demás es {code}.</translation></message>
<message><source>PN-B-03264:2002, corbels</source><translation>PN-B-03264:2002, ménsulas</translation></message>
<message><source>As = F / fyd, with no inclined hangers</source><translation>As = F / fyd, sin barras de suspensión inclinadas</translation></message>
<message><source>PN-B-03264:2002, dapped ends</source><translation>PN-B-03264:2002, apoyos a media madera</translation></message>
<message><source>{symbol} = {scale:.2f}, at most {maximum:g}</source><translation>{symbol} = {scale:.2f}, como máximo {maximum:g}</translation></message>
<message><source>Main tie of the corbel</source><translation>Tirante principal de la ménsula</translation></message>
<message><source>Level stirrups</source><translation>Cercos horizontales</translation></message>
<message><source>Upright stirrups</source><translation>Cercos verticales</translation></message>
<message><source>Hanger stirrups</source><translation>Cercos de suspensión</translation></message>
<message><source>Inclined hangers</source><translation>Barras inclinadas de suspensión</translation></message>
<message><source>Greatest force on the corbel</source><translation>Fuerza máxima sobre la ménsula</translation></message>
<message><source>Depth of the corbel under its plate</source><translation>Canto de la ménsula bajo su placa</translation></message>
<message><source>Shear span of the corbel</source><translation>Luz de cortante de la ménsula</translation></message>
<message><source>Slope of the corbel's soffit</source><translation>Pendiente de la cara inferior de la ménsula</translation></message>
<message><source>Slope of the corbel's strut</source><translation>Pendiente de la biela de la ménsula</translation></message>
<message><source>Pull on the corbel</source><translation>Tracción horizontal en la ménsula</translation></message>
<message><source>Effective depth of the corbel</source><translation>Canto útil de la ménsula</translation></message>
<message><source>Bars of the nib</source><translation>Barras del saliente</translation></message>
<message><source>Hangers at the notch</source><translation>Suspensión junto a la entalla</translation></message>
<message><source>Hanger tie</source><translation>Tirante de suspensión</translation></message>
<message><source>Inclined bars</source><translation>Barras inclinadas</translation></message>
<message><source>Level stirrups of the nib</source><translation>Cercos horizontales del saliente</translation></message>
<message><source>Upright stirrups of the nib</source><translation>Cercos verticales del saliente</translation></message>
<message><source>Stirrups of the beam's end</source><translation>Cercos del extremo de la viga</translation></message>
<message><source>Greatest force on the nib</source><translation>Fuerza máxima sobre el saliente</translation></message>
<message><source>Length of the nib</source><translation>Longitud del saliente</translation></message>
<message><source>Least depth of the nib</source><translation>Canto mínimo del saliente</translation></message>
<message><source>Greatest depth of the nib</source><translation>Canto máximo del saliente</translation></message>
<message><source>{code} has no rule for heads, so this one is adopted: lbd (1 - σ'sd/σsd) = {straight:.0f} × (1 - {by_head:.0f}/{stress:.0f}); {blow_out}, and at most 3 kh,A fcd</source><translation>{code} no tiene regla para cabezas de anclaje, así que se adopta esta: lbd (1 - σ'sd/σsd) = {straight:.0f} × (1 - {by_head:.0f}/{stress:.0f}); {blow_out}, y como máximo 3 kh,A fcd</translation></message>
<message><source>exposure: '{name}' is not a class of {code}. Use one of '{known}'.</source><translation>exposure: '{name}' no es una clase de {code}. Use una de '{known}'.</translation></message>
<message><source>{formula}, at least {minimum:.0f}</source><translation>{formula}, como mínimo {minimum:.0f}</translation></message>
<message><source>{formula}; in SI units, which gives {result}</source><translation>{formula}; en unidades del SI, lo que da {result}</translation></message>
<message><source>{formula}; stresses in psi</source><translation>{formula}; tensiones en psi</translation></message>
<message><source>Schlaich gives only the strengths of struts and nodes here. All else is {code}.</source><translation>De Schlaich solo se toman las resistencias de bielas y nudos. Todo lo demás es de {code}.</translation></message>
<message><source>column.bars.per_side: that layout cannot brace so many bars at even gaps. Change one of them.</source><translation>column.bars.per_side: esa disposición no puede arriostrar tantas barras a distancias iguales. Cambie una de las dos cosas.</translation></message>
<message><source>column: its bars and hoops do not fit in it.</source><translation>column: sus barras y cercos no caben en él.</translation></message>
<message><source>The bars would lie in each other. Move the two points apart along {axis}.</source><translation>Las barras se superpondrían. Separe los dos puntos según {axis}.</translation></message>
<message><source>The bars would have no length: the two points differ only along {axis}.</source><translation>Las barras no tendrían longitud: los dos puntos solo difieren según {axis}.</translation></message>
<message><source>To leave room for the bends, the two points must be {least} apart along both {first} and {second}.</source><translation>Para que quepan los doblados, los dos puntos deben distar {least} tanto según {first} como según {second}.</translation></message>
<message><source>A U-bar cannot open along {axis}, since its range runs that way.</source><translation>Una barra en U no puede abrirse según {axis}, porque se repite en esa dirección.</translation></message>
<message><source>{face} is not a round or rectangular face under the block.</source><translation>{face} no es una cara circular o rectangular bajo el macizo.</translation></message>
<message><source>{face} is not a round or rectangular face on top of the block, smaller than its plan.</source><translation>{face} no es una cara circular o rectangular sobre el macizo, menor que su planta.</translation></message>
<message><source>The block is not upright, so the table must be in its own axes.</source><translation>El macizo no está vertical, así que la tabla debe estar en sus propios ejes.</translation></message>
<message><source>piles and columns: the name '{name}' is taken. Each needs a name of its own.</source><translation>pilotes y pilares: el nombre '{name}' ya está en uso. Cada uno necesita el suyo.</translation></message>
<message><source>Column '{label}': it has no force. Give it one.</source><translation>Pilar '{label}': no tiene ningún esfuerzo. Indique uno.</translation></message>
<message><source>'{label}' is not a solid of your own.</source><translation>'{label}' no es un sólido suyo.</translation></message>
<message><source>what is picked sets it.</source><translation>lo fija el elemento elegido.</translation></message>
<message><source>it must lie wholly on one face of the block, but it crosses an edge.</source><translation>debe quedar entero sobre una cara del macizo, pero cruza un borde.</translation></message>
<message><source>{place} lies on no face of the concrete.</source><translation>{place} no está en ninguna cara del hormigón.</translation></message>
<message><source>the solid has no {element}.</source><translation>el sólido no tiene {element}.</translation></message>
<message><source>What was picked is on a corbel, a ledge or a flange that stands out of the plane of this analysis. A load or a support there cannot be designed for in this plane. Pick an edge of the web, or analyse the plane that it lies in.</source><translation>Lo elegido está en una ménsula, un talón o un ala que sobresale del plano de este análisis. Una carga o un apoyo ahí no se puede calcular en este plano. Elija un borde del alma, o analice el plano en que se encuentra.</translation></message>
<message><source>{element} is on a side, is curved, or lies inside the outline. Pick a flat narrow face, or an edge or a vertex of one.</source><translation>{element} está en un lateral, es curvo o queda dentro del contorno. Elija una cara estrecha plana, o una de sus aristas o vértices.</translation></message>
<message><source>The click is on a side, {distance:.0f} from the nearest straight edge. Loads and supports act on edges: click a narrow face, or the side within {reach:.0f} of it.</source><translation>El clic está en un lateral, a {distance:.0f} del borde recto más cercano. Las cargas y los apoyos actúan en los bordes: haga clic en una cara estrecha, o en el lateral a menos de {reach:.0f} de ella.</translation></message>
<message><source>the solid has no flat narrow face.</source><translation>el sólido no tiene ningún canto plano.</translation></message>
<message><source>The click is beside a curved edge. Pick a flat narrow face.</source><translation>El clic está junto a un borde curvo. Elija una cara estrecha plana.</translation></message>
<message><source>its size must be greater than zero.</source><translation>su tamaño debe ser mayor que cero.</translation></message>
<message><source>'{label}' does not stand on the block.</source><translation>'{label}' no se apoya en el macizo.</translation></message>
<message><source>'{label}' is neither round nor a rectangle square to the block's axes.</source><translation>'{label}' no es circular ni un rectángulo paralelo a los ejes del macizo.</translation></message>
<message><source>'{label}' does not touch the block's soffit.</source><translation>'{label}' no toca la cara inferior del macizo.</translation></message>
<message><source>its solid has been deleted. Delete it too, or double-click it and place it again.</source><translation>su sólido se ha eliminado. Elimínelo también, o haga doble clic en él y sitúelo de nuevo.</translation></message>
<message><source>its face has gone. Double-click it and pick another.</source><translation>su cara ha desaparecido. Haga doble clic y elija otra.</translation></message>
<message><source>the solid has changed so that its face cannot be found. Double-click it and pick the face again.</source><translation>el sólido ha cambiado y no se encuentra su cara. Haga doble clic y elija la cara de nuevo.</translation></message>
<message><source>only a cut can be on an end of the length that is taken, where the member goes on.</source><translation>en un extremo del tramo tomado, donde el elemento continúa, solo puede haber un corte.</translation></message>
<message><source>its length must be greater than zero.</source><translation>su longitud debe ser mayor que cero.</translation></message>
<message><source>it lies off the part: it covers {first:g} to {last:g} of a face {span:.0f} long.</source><translation>queda fuera de la pieza: ocupa de {first:g} a {last:g} en una cara de {span:.0f}.</translation></message>
<message><source>it lies outside the length that is taken.</source><translation>queda fuera del tramo tomado.</translation></message>
<message><source>its plate has gone. Double-click it and pick a face or a plate.</source><translation>su placa ya no existe. Haga doble clic y elija una cara o una placa.</translation></message>
<message><source>origin: '{origin}' is not one of start, middle, end.</source><translation>origin: '{origin}' no está entre start, middle, end.</translation></message>
<message><source>width: it must be greater than zero.</source><translation>width: debe ser mayor que cero.</translation></message>
<message><source>fix: '{fix}' is not one of {known}.</source><translation>fix: '{fix}' no está entre {known}.</translation></message>
<message><source>Load '{label}': it is zero. Give it a value.</source><translation>Carga '{label}': es nula. Dele un valor.</translation></message>
<message><source>its stiffness cannot be negative.</source><translation>su rigidez no puede ser negativa.</translation></message>
<message><source>a bed of soil cannot also be a spring, an anchor or a cut.</source><translation>un lecho elástico no puede ser además un muelle, un anclaje ni un corte.</translation></message>
<message><source>'{label}' cannot be its plate.</source><translation>'{label}' no puede ser su placa.</translation></message>
<message><source>{argument}: it must be from 0 to {last} for '{label}'.</source><translation>{argument}: debe estar entre 0 y {last} para '{label}'.</translation></message>
<message><source>Support</source><translation>Apoyo</translation></message>
<message><source>Load</source><translation>Carga</translation></message>
<message><source>New analysis</source><translation>Nuevo análisis</translation></message>
<message><source>Column</source><translation>Pilar</translation></message>
<message><source>Piles</source><translation>Pilotes</translation></message>
<message><source>'{label}' must stand on the block in one place.</source><translation>'{label}' debe apoyarse en el macizo en un solo lugar.</translation></message>
<message><source>Edit model</source><translation>Editar modelo</translation></message>
<message><source>A load needs either force, or per_metre if it is a line load.</source><translation>Una carga necesita force, o per_metre si es lineal.</translation></message>
<message><source>moment: only a load on a cut takes one.</source><translation>moment: solo lo admite una carga en un corte.</translation></message>
<message><source>per_metre_end: only a line load can vary.</source><translation>per_metre_end: solo una carga lineal puede variar.</translation></message>
<message><source>depth: it must be positive, from a face, and for a load without a cut or a width.</source><translation>depth: debe ser positiva, medirse desde una cara y corresponder a una carga sin corte ni ancho.</translation></message>
<message><source>{where}: expected two numbers (x, y).</source><translation>{where}: se esperaban dos números (x, y).</translation></message>
<message><source>Combinations</source><translation>Combinaciones</translation></message>
<message><source>Edit analysis</source><translation>Editar análisis</translation></message>
<message><source>Check</source><translation>Comprobación</translation></message>
<message><source>Reinforce</source><translation>Armar</translation></message>
<message><source>Office standards</source><translation>Criterios de la oficina</translation></message>
<message><source>Rebar objects</source><translation>Objetos Rebar</translation></message>
<message><source>Sheet</source><translation>Plano</translation></message>
<message><source>Existing bars</source><translation>Barras existentes</translation></message>
<message><source>Design</source><translation>Dimensionar</translation></message>
<message><source>Generate</source><translation>Generar</translation></message>
<message><source>cases: '{label}' has no load '{name}'.</source><translation>cases: '{label}' no tiene la carga '{name}'.</translation></message>
<message><source>Edit bars</source><translation>Editar barras</translation></message>
<message><source>it has a spline, a circle or an ellipse, and a bar has only lines and arcs.</source><translation>tiene una spline, un círculo o una elipse, y una barra solo tiene rectas y arcos.</translation></message>
<message><source>its bars are in no group of a present design. Run Design before you edit it.</source><translation>sus barras no están en ningún grupo de un dimensionado actual. Ejecute Dimensionar antes de editarlo.</translation></message>
<message><source>its bar does not lie in one plane, so only Edit bars can change it.</source><translation>su barra no está en un solo plano, así que solo puede cambiarse con Editar barras.</translation></message>
<message><source>it has no lines. To remove its bars, use Edit bars.</source><translation>no tiene líneas. Para quitar sus barras, use Editar barras.</translation></message>
<message><source>Sketch '{label}': {reason} Mend it, undo the change, or delete it to keep the bars.</source><translation>Croquis '{label}': {reason} Corríjalo, deshaga el cambio, o elimine el croquis para conservar las barras.</translation></message>
<message><source>a line in it is too short, or doubles back on the one before.</source><translation>una de sus líneas es demasiado corta, o retrocede sobre la anterior.</translation></message>
<message><source>'{label}' counts as bars already.</source><translation>'{label}' ya cuenta como barras.</translation></message>
<message><source>bars: their count must be whole, and no size or strength negative.</source><translation>bars: su número debe ser entero, y ningún tamaño ni resistencia negativos.</translation></message>
<message><source>it has lost its source. Undo the deletion, or delete it too.</source><translation>ha perdido su origen. Deshaga el borrado, o bórrelo también.</translation></message>
<message><source>'{label}' has no lines that can be read as bars.</source><translation>'{label}' no tiene líneas que puedan leerse como barras.</translation></message>
<message><source>Import job</source><translation>Importar trabajo</translation></message>
<message><source>model.FCStd: it could not be saved whole. Is the folder for temporary files full?</source><translation>model.FCStd: no pudo guardarse entero. ¿Está llena la carpeta de archivos temporales?</translation></message>
<message><source>'{label}' is not whole members, so it takes none of their supports or loads.</source><translation>'{label}' no son elementos completos, así que no admite sus apoyos ni sus cargas.</translation></message>
<message><source>'{label}' is not a pile cap or a block, so it takes no piles or columns.</source><translation>'{label}' no es un encepado ni un macizo, así que no admite pilotes ni pilares.</translation></message>
<message><source>'{label}': the stub at {place} is no column yet. Pick its top.</source><translation>'{label}': el saliente en {place} aún no es un pilar. Elija su cara superior.</translation></message>
<message><source>'{label}': the stub or pocket at {place} is no pile yet. Pick it.</source><translation>'{label}': el saliente o cajeado en {place} aún no es un pilote. Elíjalo.</translation></message>
<message><source>'{label}': a block has no {field}.</source><translation>'{label}': un macizo no tiene {field}.</translation></message>
<message><source>'{label}': its piece at {place} is no pile yet. Pick it.</source><translation>'{label}': su parte en {place} aún no es un pilote. Selecciónela.</translation></message>
<message><source>'{label}': a column takes no supports, loads or self-weight. Give its forces.</source><translation>'{label}': un pilar no admite apoyos, cargas ni peso propio. Indique sus esfuerzos.</translation></message>
<message><source>'{label}': a column takes no combinations or tendons. Give its factored forces.</source><translation>'{label}': un pilar no admite combinaciones ni tendones. Indique sus esfuerzos mayorados.</translation></message>
<message><source>'{label}': its property Column must hold a column's fields, without its sizes.</source><translation>'{label}': su propiedad Column debe contener los campos de un pilar, sin sus dimensiones.</translation></message>
<message><source>'{label}' is whole members, so it takes no supports or loads of a plane part.</source><translation>'{label}' son elementos completos, así que no admite apoyos ni cargas de una pieza plana.</translation></message>
<message><source>MemberData.{name}: expected one of '{members}', with any of '{fields}'.</source><translation>MemberData.{name}: se esperaba uno de '{members}', con cualquiera de '{fields}'.</translation></message>
<message><source>'{label}' is not a plane part, so it is not divided into members.</source><translation>'{label}' no es una pieza plana, así que no se divide en elementos.</translation></message>
<message><source>members: {place} is not in the concrete.</source><translation>members: {place} no está en el hormigón.</translation></message>
<message><source>Members</source><translation>Elementos</translation></message>
<message><source>Model sketch</source><translation>Croquis del modelo</translation></message>
<message><source>'{label}' must hold straight lines, and nothing else. Draw the members, or delete the sketch.</source><translation>'{label}' solo debe contener líneas rectas. Dibuje los elementos o elimine el croquis.</translation></message>
<message><source>{where}: its member has gone, or moved far. Free the fixed forces.</source><translation>{where}: su elemento ya no existe o se ha movido mucho. Libere los esfuerzos fijados.</translation></message>
<message><source>its expression for {name} has an error.</source><translation>su expresión de {name} tiene un error.</translation></message>
<message><source>its expression for {name} needs the right unit, as in {force} or {stress}.</source><translation>su expresión para {name} necesita la unidad correcta, como en {force} o {stress}.</translation></message>
<message><source>it has values at its end, but is not a line load that varies. Set them to zero.</source><translation>tiene valores en su extremo, pero no es una carga lineal variable. Póngalos a cero.</translation></message>
<message><source>its {name} is only {force}. Type the unit too, as in {example}.</source><translation>su {name} es solo {force}. Escriba también la unidad, como en {example}.</translation></message>
<message><source>its expression for {name} must give a plain number, in the unit of its tooltip.</source><translation>su expresión de {name} debe dar un número sin unidad, en la que indica su ayuda.</translation></message>
<message><source>its {name} has the wrong unit. Double-click it and enter the value again.</source><translation>su {name} tiene una unidad incorrecta. Haga doble clic e introduzca de nuevo el valor.</translation></message>
<message><source>its kind does not use {name}. Set that to zero, or change the kind.</source><translation>su tipo no usa {name}. Póngalo a cero, o cambie el tipo.</translation></message>
<message><source>Analysis</source><translation>Análisis</translation></message>
<message><source>Concrete</source><translation>Hormigón</translation></message>
<message><source>Pile</source><translation>Pilote</translation></message>
<message><source>Assessment</source><translation>Evaluación</translation></message>
<message><source>Field</source><translation>Campo</translation></message>
<message><source>Checks</source><translation>Comprobaciones</translation></message>
<message><source>Reinforcement</source><translation>Armadura</translation></message>
<message><source>Rebars</source><translation>Barras BIM</translation></message>
<message><source>Lines</source><translation>Líneas</translation></message>
<message><source>'{label}' has lost its solid. Undo the deletion, or start a new analysis.</source><translation>'{label}' ha perdido su sólido. Deshaga el borrado o inicie otro análisis.</translation></message>
<message><source>'{label}' was saved by a newer release of the workbench. Update the workbench.</source><translation>'{label}' se guardó con una versión posterior del entorno de trabajo. Actualícelo.</translation></message>
<message><source>'{label}' is a column. Double-click it to change its forces or its cage.</source><translation>'{label}' es un pilar. Haga doble clic en él para cambiar sus esfuerzos o su armadura.</translation></message>
<message><source>'{label}' is a pile cap or a block. This is for plane parts only.</source><translation>'{label}' es un encepado o un macizo. Esto es solo para piezas planas.</translation></message>
<message><source>'{label}' is not a strut-and-tie analysis.</source><translation>'{label}' no es un análisis de bielas y tirantes.</translation></message>
<message><source>'{label}' is whole members. This is for plane parts only.</source><translation>'{label}' son elementos completos. Esto es solo para piezas planas.</translation></message>
<message><source>'{label}' is not an analysis of whole members.</source><translation>'{label}' no es un análisis de elementos completos.</translation></message>
<message><source>'{label}' is not a pile cap or a block.</source><translation>'{label}' no es un encepado ni un macizo.</translation></message>
<message><source>Strut and tie</source><translation>Bielas y tirantes</translation></message>
<message><source>Template</source><translation>Plantilla</translation></message>
<message><source>The input has changed since this was made</source><translation>Los datos han cambiado desde que se creó</translation></message>
<message><source>What this object is</source><translation>Qué es este objeto</translation></message>
<message><source>Version of its properties</source><translation>Versión de sus propiedades</translation></message>
<message><source>The concrete solid. It is only read</source><translation>El sólido de hormigón. Solo se lee</translation></message>
<message><source>Design code</source><translation>Norma de cálculo</translation></message>
<message><source>Characteristic cylinder strength, fck</source><translation>Resistencia característica en probeta cilíndrica, fck</translation></message>
<message><source>Characteristic yield strength, fyk</source><translation>Límite elástico característico, fyk</translation></message>
<message><source>Clear cover to the outermost bar</source><translation>Recubrimiento libre de la barra más exterior</translation></message>
<message><source>The class that sets the minimum cover and the crack limit, such as XC3. Empty: none</source><translation>La clase que fija el recubrimiento mínimo y el límite de fisura, como XC3. Vacío: ninguna</translation></message>
<message><source>Maximum aggregate size</source><translation>Tamaño máximo del árido</translation></message>
<message><source>The part is cast lying on a side face, not standing with y up</source><translation>La pieza se hormigona tumbada sobre una cara lateral, no de pie con y hacia arriba</translation></message>
<message><source>As in a job file, such as {"ULS": {"G": 1.35, "Q": 1.5}}, or usual. Empty: every load times 1</source><translation>Como en un archivo de trabajo, por ejemplo {"ULS": {"G": 1.35, "Q": 1.5}}, o usual. Vacío: cada carga por 1</translation></message>
<message><source>Of the concrete, in kN/m³, acting downwards. Zero: no self-weight</source><translation>Del hormigón, en kN/m³, hacia abajo. Cero: sin peso propio</translation></message>
<message><source>The load case of the self-weight</source><translation>La hipótesis del peso propio</translation></message>
<message><source>The verdict, or why there is none</source><translation>El resultado, o por qué no lo hay</translation></message>
<message><source>As in a job file: the kinds and groups of load cases. Empty: as their names say</source><translation>Como en un archivo de trabajo: los tipos y grupos de las hipótesis. Vacío: según sus nombres</translation></message>
<message><source>As in a job file: for crack width and steel stress</source><translation>Como en un archivo de trabajo: para la abertura de fisura y la tensión del acero</translation></message>
<message><source>As in a job file: the kind of each service combination</source><translation>Como en un archivo de trabajo: el tipo de cada combinación de servicio</translation></message>
<message><source>National parameters: the name of a set, or JSON as in a job file. Empty: recommended</source><translation>Parámetros nacionales: el nombre de un conjunto, o JSON como en un archivo de trabajo. Vacío: los recomendados</translation></message>
<message><source>Metric or US bars</source><translation>Barras métricas o de EE. UU.</translation></message>
<message><source>As in a job file: straight post-tensioned tendons</source><translation>Como en un archivo de trabajo: tendones postesos rectos</translation></message>
<message><source>As in a job file: the class, bars and hoops of single struts</source><translation>Como en un archivo de trabajo: clase, barras y cercos de bielas concretas</translation></message>
<message><source>As in a job file: office standards, and edited bars</source><translation>Como en un archivo de trabajo: criterios de la oficina y barras editadas</translation></message>
<message><source>As in a job file: paper, scale, notation and title block</source><translation>Como en un archivo de trabajo: papel, escala, notación y cajetín</translation></message>
<message><source>As in a job file: what you say of its members. Empty: as they are recognised</source><translation>Como en un archivo de trabajo: lo que usted indica de sus elementos. Vacío: tal como se reconocen</translation></message>
<message><source>Thicker regions count in the strength of the chords that lie in them</source><translation>Las zonas más gruesas cuentan en la resistencia de los cordones que hay en ellas</translation></message>
<message><source>As in a job file: loads that have no object, such as the positions of a vehicle</source><translation>Como en un archivo de trabajo: cargas sin objeto propio, como las posiciones de un vehículo</translation></message>
<message><source>As in a job file, less the sizes: the forces and the cage, if this is a column</source><translation>Como en un archivo de trabajo, sin las dimensiones: esfuerzos y armadura, si es un pilar</translation></message>
<message><source>A column's effective length over its length</source><translation>Longitud de pandeo de un pilar dividida por su longitud</translation></message>
<message><source>The solid is a pile cap or a block, with a space truss</source><translation>El sólido es un encepado o un macizo, con una celosía espacial</translation></message>
<message><source>The solid is whole members: beams and columns in space</source><translation>El sólido son elementos completos: vigas y pilares en el espacio</translation></message>
<message><source>JSON: what the solid does not show, such as {"column 1": {"effective_lengths": [6000, 6000]}}</source><translation>JSON: lo que el sólido no muestra, como {"column 1": {"effective_lengths": [6000, 6000]}}</translation></message>
<message><source>A block has no piles: its concrete goes on below</source><translation>Un macizo no tiene pilotes: su hormigón continúa por debajo</translation></message>
<message><source>How far the piles reach into a cap, if the solids do not show it</source><translation>Cuánto penetran los pilotes en el encepado, si los sólidos no lo muestran</translation></message>
<message><source>As in a job file: the ground under a pad footing. Empty: piles, or a base</source><translation>Como en un archivo de trabajo: el terreno bajo una zapata aislada. Vacío: pilotes, o una base</translation></message>
<message><source>The name of one that takes the moment about a single row of piles</source><translation>El nombre de la que resiste el momento en torno a una fila única de pilotes</translation></message>
<message><source>As in a job file: truss or sections. Empty: whichever passes</source><translation>Como en un archivo de trabajo: truss o sections. Vacío: el que cumpla</translation></message>
<message><source>JSON: those of its template that it last followed</source><translation>JSON: los de su plantilla que siguió por última vez</translation></message>
<message><source>As in a job file. Empty: the model is generated</source><translation>Como en un archivo de trabajo. Vacío: el modelo se genera</translation></message>
<message><source>Of the generated model</source><translation>Del modelo generado</translation></message>
<message><source>As in a job file: ties that the generated model must have</source><translation>Como en un archivo de trabajo: tirantes que debe tener el modelo generado</translation></message>
<message><source>The model as you have drawn it. Delete the sketch to generate models again</source><translation>El modelo que usted ha dibujado. Elimine el croquis para volver a generar modelos</translation></message>
<message><source>How a redundant sketched model shares its forces</source><translation>Cómo reparte sus esfuerzos un modelo dibujado hiperestático</translation></message>
<message><source>JSON: from, to, force and combination of each sketched member whose force is set</source><translation>JSON: from, to, force y combination de cada elemento dibujado con esfuerzo fijado</translation></message>
<message><source>JSON: the forces of the model that the sketch started from</source><translation>JSON: los esfuerzos del modelo del que partió el croquis</translation></message>
<message><source>The whole solid, or only a length of it</source><translation>Todo el sólido o solo un tramo</translation></message>
<message><source>Of that length, from the left or lower end of the solid</source><translation>De ese tramo, desde el extremo izquierdo o inferior del sólido</translation></message>
<message><source>Along the side faces, if the solid does not show it. It narrows the bearings</source><translation>En las caras laterales, si el sólido no lo muestra. Estrecha los apoyos</translation></message>
<message><source>The creep coefficient under the loads that last. Empty: 2.5</source><translation>Coeficiente de fluencia bajo las cargas duraderas. Vacío: 2.5</translation></message>
<message><source>A span over the deflection that it may have. Zero: 250</source><translation>Una luz dividida por la flecha que se le admite. Cero: 250</translation></message>
<message><source>In place of a share of the span. Zero: none</source><translation>En lugar de una fracción de la luz. Cero: ninguna</translation></message>
<message><source>For Assess: the bars have no ribs</source><translation>Para Evaluar: las barras no tienen corrugas</translation></message>
<message><source>For Assess: design, nominal or mean. Empty: design</source><translation>Para Evaluar: design, nominal o mean. Vacío: design</translation></message>
<message><source>For Assess: the concrete's strength as found. Zero: Concrete Strength</source><translation>Para Evaluar: la resistencia hallada del hormigón. Cero: Concrete Strength</translation></message>
<message><source>For Assess: the steel's strength as found. Zero: Steel Strength</source><translation>Para Evaluar: la resistencia hallada del acero. Cero: Steel Strength</translation></message>
<message><source>For Assess: what corrosion has taken of each bar's section, in %</source><translation>Para Evaluar: la sección que la corrosión ha quitado a cada barra, en %</translation></message>
<message><source>For Assess: bars as in a job file</source><translation>Para Evaluar: barras como en un archivo de trabajo</translation></message>
<message><source>For Assess: ratios of web steel, as in a job file</source><translation>Para Evaluar: cuantías del alma, como en un archivo de trabajo</translation></message>
<message><source>For Assess: Rebar objects in the part do not count</source><translation>Para Evaluar: no cuentan los objetos Rebar de la pieza</translation></message>
<message><source>For Assess: the bars of the last design count</source><translation>Para Evaluar: cuentan las barras del último dimensionamiento</translation></message>
<message><source>The part's x, y and z in the solid's own axes</source><translation>Los ejes x, y, z de la pieza en los del sólido</translation></message>
<message><source>The template that shapes it</source><translation>La plantilla que le da forma</translation></message>
<message><source>JSON: all the values that it was made with</source><translation>JSON: todos los valores con que se creó</translation></message>
<message><source>Why its sizes make no member</source><translation>Por qué sus dimensiones no forman un elemento</translation></message>
<message><source>The face that it is on</source><translation>La cara en la que está</translation></message>
<message><source>A solid that touches the part, and sets its place and size instead</source><translation>Un sólido que toca la pieza y fija su posición y tamaño</translation></message>
<message><source>The point of the face from which Position runs. It starts on the left, or below</source><translation>El punto de la cara desde el que se mide Position. Empieza a la izquierda o abajo</translation></message>
<message><source>From the origin to the centre</source><translation>Del origen al centro</translation></message>
<message><source>Of the plate or the loaded stretch</source><translation>De la placa o del tramo cargado</translation></message>
<message><source>It covers the whole face, whatever its Position and Length</source><translation>Cubre toda la cara, sean cuales sean Position y Length</translation></message>
<message><source>Of the plate, across the thickness. Zero: the whole thickness</source><translation>De la placa, según el espesor. Cero: todo el espesor</translation></message>
<message><source>The nodes it acts on, in a given truss</source><translation>Los nudos en los que actúa, en una celosía dada</translation></message>
<message><source>Why it cannot be placed</source><translation>Por qué no se puede colocar</translation></message>
<message><source>Its name in the job that it came from</source><translation>Su nombre en el trabajo del que procede</translation></message>
<message><source>The end of the analysis's portion that it is on</source><translation>El extremo del tramo analizado en el que está</translation></message>
<message><source>The ends of its face when last seen, and the way into the concrete</source><translation>Los últimos extremos conocidos de su cara y la dirección hacia el hormigón</translation></message>
<message><source>Its face's place among those that look the same way, and their count</source><translation>El puesto de su cara entre las de igual orientación, y cuántas son</translation></message>
<message><source>JSON: what its shape was drawn from</source><translation>JSON: los datos con que se dibujó su forma</translation></message>
<message><source>What it holds. A cut takes both forces and a moment</source><translation>Lo que coacciona. Un corte recibe las dos fuerzas y un momento</translation></message>
<message><source>It can pull. A plate that is not anchored fails if it lifts</source><translation>Puede resistir tracción. Una placa sin anclar no cumple si se levanta</translation></message>
<message><source>Of a spring, in kN/mm. Zero: it is rigid</source><translation>De un muelle, en kN/mm. Cero: es rígido</translation></message>
<message><source>Of the soil that it stands for, in kN/m³. Zero: it is no bed of soil</source><translation>Del terreno que representa, en kN/m³. Cero: no es un lecho elástico</translation></message>
<message><source>How far it moves away from the part</source><translation>Cuánto se aleja de la pieza</translation></message>
<message><source>The load case of its settlement</source><translation>La hipótesis de carga de su asiento</translation></message>
<message><source>On a plate, along a line, or on a cut through the member</source><translation>En una placa, en una línea o en un corte del elemento</translation></message>
<message><source>Load case, for the combinations</source><translation>Hipótesis de carga, para las combinaciones</translation></message>
<message><source>Of a point load or a cut, along the part's x</source><translation>De una carga puntual o un corte, según x de la pieza</translation></message>
<message><source>Of a point load or a cut, along the part's y (up)</source><translation>De una carga puntual o un corte, según y de la pieza (arriba)</translation></message>
<message><source>Of a line load, in kN/m along the part's x</source><translation>De una carga lineal, en kN/m según x de la pieza</translation></message>
<message><source>Of a line load, in kN/m along the part's y (up)</source><translation>De una carga lineal, en kN/m según y de la pieza (arriba)</translation></message>
<message><source>A line load varies from its left or lower end to the other</source><translation>Una carga lineal varía desde su extremo izquierdo o inferior hasta el otro</translation></message>
<message><source>Of a line load that varies, in kN/m at its right or upper end</source><translation>De una carga lineal variable, en kN/m en su extremo derecho o superior</translation></message>
<message><source>How far inside its face it acts, as a floor does in a wall. Zero: on it</source><translation>A qué profundidad desde su cara actúa, como un forjado en un muro. Cero: sobre ella</translation></message>
<message><source>On a cut, in kN·m, anticlockwise</source><translation>En un corte, en kN·m, antihorario</translation></message>
<message><source>The solid that it acts on</source><translation>El sólido sobre el que actúa</translation></message>
<message><source>Its centre, or the start of a line load, in the part's axes</source><translation>Su centro, o el inicio de una carga lineal, en los ejes de la pieza</translation></message>
<message><source>Along the first of x, y and z that lies in its face</source><translation>Según el primero de x, y, z que está en su cara</translation></message>
<message><source>Along the second; or across a line load</source><translation>Según el segundo; o a través de una carga lineal</translation></message>
<message><source>The axes along which it holds. A cut holds all</source><translation>Los ejes según los que sujeta. Un corte sujeta todos</translation></message>
<message><source>In kN along the part's axes; of a line load, in kN/m</source><translation>En kN según los ejes de la pieza; en una carga lineal, en kN/m</translation></message>
<message><source>On a cut, in kN·m about the part's axes</source><translation>En un corte, en kN·m alrededor de los ejes de la pieza</translation></message>
<message><source>The end of a line load</source><translation>El final de una carga lineal</translation></message>
<message><source>The solid whose section sets its place and size. Clear it to set them here</source><translation>El sólido cuya sección fija su posición y tamaño. Bórrelo para fijarlos aquí</translation></message>
<message><source>Of that solid, to tell when it has been deleted</source><translation>De ese sólido, para saber si se ha eliminado</translation></message>
<message><source>Of its centre, in the block's axes</source><translation>De su centro, en los ejes del macizo</translation></message>
<message><source>Its diameter is Size X</source><translation>Su diámetro es Size X</translation></message>
<message><source>Its diameter, or its side along x</source><translation>Su diámetro, o su lado según x</translation></message>
<message><source>Its side along y, unless it is round</source><translation>Su lado según y, salvo que sea circular</translation></message>
<message><source>Along its axis, in kN/mm. Zero: in proportion to its area</source><translation>Según su eje, en kN/mm. Cero: proporcional a su área</translation></message>
<message><source>As in a job file: N, Vx, Vy, Mx and My of each case</source><translation>Como en un archivo de trabajo: N, Vx, Vy, Mx y My de cada hipótesis</translation></message>
<message><source>A bearing plate, which has no starters and cannot pull</source><translation>Una placa de apoyo, que no tiene esperas ni puede traccionar</translation></message>
<message><source>As in a job file: their diameter and number. Empty: they are chosen</source><translation>Como en un archivo de trabajo: su diámetro y número. Vacío: se eligen</translation></message>
<message><source>The design, as in a result file</source><translation>El dimensionado, como en un archivo de resultados</translation></message>
<message><source>The job that it was made for, as in a job file</source><translation>El trabajo para el que se creó, como en un archivo de trabajo</translation></message>
<message><source>A sketch, a wire or a Rebar object</source><translation>Un croquis, una polilínea o un objeto Rebar</translation></message>
<message><source>Of each bar, unless the source is a Rebar object</source><translation>De cada barra, salvo que el origen sea un objeto Rebar</translation></message>
<message><source>Bars behind each other on each line of a flat drawing</source><translation>Barras una tras otra en cada línea de un dibujo plano</translation></message>
<message><source>Their ends develop their full force, as those of closed links do</source><translation>Sus extremos desarrollan toda su fuerza, como los de los cercos cerrados</translation></message>
<message><source>Zero: that of the analysis</source><translation>Cero: la del análisis</translation></message>
<message><source>In %. Zero: that of the analysis</source><translation>En %. Cero: la del análisis</translation></message>
<message><source>pass, fail, or out of date</source><translation>pass (cumple), fail (no cumple) u out of date (desactualizado)</translation></message>
<message><source>The loads times this are the capacity. Zero if it is out of date</source><translation>Las cargas por este factor son la capacidad. Cero si está desactualizado</translation></message>
<message><source>What limits it</source><translation>Lo que la limita</translation></message>
<message><source>The one that is shown</source><translation>La que se muestra</translation></message>
<message><source>At the points of the grid</source><translation>En los puntos de la retícula</translation></message>
<message><source>The worst failure, or the check of strength nearest its limit</source><translation>El peor fallo, o la comprobación resistente más próxima a su límite</translation></message>
<message><source>Every check, one to a line</source><translation>Todas las comprobaciones, una por línea</translation></message>
<message><source>What the verdict does not cover</source><translation>Lo que el resultado no cubre</translation></message>
<message><source>A digest of the design and the place that it was made for</source><translation>Un resumen del diseño y del lugar para los que se hizo</translation></message>
<message><source>What the lines are</source><translation>Qué son las líneas</translation></message>
<message><source>JSON: each label's text, x, y, angle and height</source><translation>JSON: texto, x, y, ángulo y altura de cada rótulo</translation></message>
<message><source>The mark in the schedule</source><translation>La marca en el despiece</translation></message>
<message><source>What the bars are</source><translation>Qué son las barras</translation></message>
<message><source>The group that an edit of this sketch locks</source><translation>El grupo que se bloquea al editar este croquis</translation></message>
<message><source>Of the part's axes, which the sketch moves with</source><translation>De los ejes de la pieza, con los que se mueve el croquis</translation></message>
<message><source>Drawing</source><translation>Plano</translation></message>
<message><source>Schedule</source><translation>Cuadro</translation></message>
<message><source>NOT TO SCALE</source><translation>SIN ESCALA</translation></message>
<message><source>The saved result is damaged. Design or assess the part again.</source><translation>El resultado guardado está dañado. Dimensione o evalúe la pieza de nuevo.</translation></message>
<message><source>Main bars</source><translation>Armadura principal</translation></message>
<message><source>Stirrups</source><translation>Cercos</translation></message>
<message><source>Edge bars</source><translation>Barras de borde</translation></message>
<message><source>Mesh</source><translation>Malla</translation></message>
<message><source>tie</source><translation>tirante</translation></message>
<message><source>stirrup</source><translation>cerco</translation></message>
<message><source>edge</source><translation>borde</translation></message>
<message><source>mesh</source><translation>malla</translation></message>
<message><source>Mark {mark} - {count} {size}</source><translation>Marca {mark} - {count} {size}</translation></message>
<message><source>Rebar {mark} ({count} {size})</source><translation>Barra {mark} ({count} {size})</translation></message>
<message><source>Rebar objects need FreeCAD's Arch or BIM workbench, which cannot be loaded: {reason}.</source><translation>Los objetos Rebar necesitan el banco Arch o BIM de FreeCAD, que no se puede cargar: {reason}.</translation></message>
<message><source>Tension lines</source><translation>Isostáticas de tracción</translation></message>
<message><source>Compression lines</source><translation>Isostáticas de compresión</translation></message>
<message><source>Principal tension</source><translation>Tracción principal</translation></message>
<message><source>Principal compression</source><translation>Compresión principal</translation></message>
<message><source>B and D regions</source><translation>Regiones B y D</translation></message>
<message><source>End plates</source><translation>Placas de anclaje</translation></message>
<message><source>bar_sizes: '{given}' is not one of '{known}'.</source><translation>bar_sizes: '{given}' no es uno de '{known}'.</translation></message>
<message><source>cover: it must be greater than zero.</source><translation>cover: debe ser mayor que cero.</translation></message>
<message><source>portion: expected 'x' or 'y', a start and an end, measured from the solid's end.</source><translation>portion: se esperaba 'x' o 'y', un inicio y un final, medidos desde el extremo del sólido.</translation></message>
<message><source>service_kinds: there is no service combination '{name}'.</source><translation>service_kinds: no hay ninguna combinación de servicio '{name}'.</translation></message>
<message><source>cases: no load has the case '{name}'.</source><translation>cases: ninguna carga tiene la hipótesis '{name}'.</translation></message>
<message><source>'{label}' is not a pile cap or a block: {reason}.</source><translation>'{label}' no es un encepado ni un macizo: {reason}.</translation></message>
<message><source>'{label}' has no flat face.</source><translation>'{label}' no tiene ninguna cara plana.</translation></message>
<message><source>it has no one slab that is wider than all the rest</source><translation>no tiene una única losa más ancha que el resto</translation></message>
<message><source>it has a hole, or a pocket in its top</source><translation>tiene un hueco, o un cajeado en su cara superior</translation></message>
<message><source>it has a void</source><translation>tiene una cavidad</translation></message>
<message><source>a step overhangs the one below it</source><translation>un escalón vuela sobre el inferior</translation></message>
<message><source>it has no flat top and soffit</source><translation>no tiene caras superior e inferior planas</translation></message>
<message><source>a face of it slopes, or a duct runs through it. Model it in upright steps</source><translation>tiene una cara inclinada o lo atraviesa un conducto. Modélelo con escalones verticales</translation></message>
<message><source>'{label}' is not a plain box or cylinder, so it cannot be read as a column.</source><translation>'{label}' no es un prisma rectangular ni un cilindro simples, así que no puede leerse como pilar.</translation></message>
<message><source>it is hollow</source><translation>es hueco</translation></message>
<message><source>its section has no upright web that goes through its whole depth</source><translation>su sección no tiene un alma vertical en todo su canto</translation></message>
<message><source>it has several webs, as a channel or a double tee has</source><translation>tiene varias almas, como una U o una viga en pi</translation></message>
<message><source>its web has a step that is no notch under an end</source><translation>su alma tiene un escalón que no es una entalladura bajo un extremo</translation></message>
<message><source>it must have from 1 to {limit} beams, or columns</source><translation>debe tener de 1 a {limit} vigas, o pilares</translation></message>
<message><source>it has a recess, a slope or a hole that is no part of a beam, a column, a ledge or a corbel</source><translation>tiene un rebaje, una pendiente o un hueco que no es propio de una viga, un pilar, un talón o una ménsula</translation></message>
<message><source>it has a piece that is no level beam, upright column, ledge or corbel</source><translation>tiene una parte que no es viga horizontal, pilar vertical, talón ni ménsula</translation></message>
<message><source>it has over {limit} faces</source><translation>tiene más de {limit} caras</translation></message>
<message><source>a round column has a corbel</source><translation>un pilar circular tiene una ménsula</translation></message>
<message><source>'{label}' cannot be read as whole members: {reason}</source><translation>'{label}' no se puede leer como elementos completos: {reason}</translation></message>
<message><source>{cause}, near {place}</source><translation>{cause}, cerca de {place}</translation></message>
<message><source>'{label}' is an IFC element whose shape is not loaded. Set its Shape Mode to Shape.</source><translation>'{label}' es un elemento IFC cuya forma no está cargada. Ponga su Shape Mode en Shape.</translation></message>
<message><source>'{label}' is made of {count} separate solids. Fuse them, or select one.</source><translation>'{label}' consta de {count} sólidos separados. Únalos o seleccione uno.</translation></message>
<message><source>'{label}' is not a plane part: {reason}.</source><translation>'{label}' no es una pieza plana: {reason}.</translation></message>
<message><source>No solid is chosen. Select the concrete solid first.</source><translation>No hay ningún sólido elegido. Seleccione antes el sólido de hormigón.</translation></message>
<message><source>'{label}' is not a solid. Select the concrete solid.</source><translation>'{label}' no es un sólido. Seleccione el sólido de hormigón.</translation></message>
<message><source>'{label}' has an error, so its shape is not current. Mend it first.</source><translation>'{label}' tiene un error y su forma no está al día. Corríjalo antes.</translation></message>
<message><source>the length from {start:g} to {end:g} must lie on the part, which is {length:.0f} long.</source><translation>el tramo de {start:g} a {end:g} debe estar en la pieza, que mide {length:.0f}.</translation></message>
<message><source>an end of the length that is taken passes through an opening. Move it.</source><translation>un extremo del tramo tomado atraviesa un hueco. Muévalo.</translation></message>
<message><source>'{label}' touches the solid in several places. Give each its own plate.</source><translation>'{label}' toca el sólido en varios sitios. Dé a cada uno su propia placa.</translation></message>
<message><source>'{label}' is {distance:.0f} off the mid-plane, so it does not load a plane part.</source><translation>'{label}' está a {distance:.0f} del plano medio, así que no carga la pieza en su plano.</translation></message>
<message><source>'{label}' does not lie flat on an edge of the web. A corbel, a ledge or a flange that stands out of the plane of this analysis cannot be loaded in it.</source><translation>'{label}' no asienta en un borde del alma. Una ménsula, un talón o un ala que sobresale del plano de este análisis no se puede cargar en él.</translation></message>
<message><source>'{label}' does not lie flat on a narrow face of the solid.</source><translation>'{label}' no asienta en un canto del sólido.</translation></message>
<message><source>it has no two flat, parallel side faces</source><translation>no tiene dos caras laterales planas y paralelas</translation></message>
<message><source>it is hollow, or has a groove or a duct along its mid-plane</source><translation>es hueca o tiene una ranura o un conducto en su plano medio</translation></message>
<message><source>its edges slope or curve across the thickness by more than {limit:g}</source><translation>sus cantos se inclinan o curvan en el espesor más de {limit:g}</translation></message>
<message><source>it is hollow, or lies to one side of its mid-plane</source><translation>es hueca o queda a un lado de su plano medio</translation></message>
<message><source>its mid-plane falls into separate pieces</source><translation>su plano medio queda dividido en trozos separados</translation></message>
<message><source>it is longer across the plane than in it</source><translation>es más larga fuera del plano que en él</translation></message>
<message><source>its slices do not add up to its volume</source><translation>sus secciones no suman su volumen</translation></message>
<message><source>the length that is taken must be one piece of the part.</source><translation>el tramo tomado debe ser un solo trozo de la pieza.</translation></message>
<message><source>its two sides differ, as with a pocket or a flange on one side only</source><translation>sus dos lados difieren, como con un cajeado o un ala en un solo lado</translation></message>
<message><source>it has a ledge, a corbel or a step of over {limit:g} on one side only</source><translation>tiene un talón, una ménsula o un escalón de más de {limit:g} en un solo lado</translation></message>
<message><source>it has a pocket over {limit:g} deep, a duct or a void</source><translation>tiene un cajeado de más de {limit:g} de profundidad, un conducto o un vacío</translation></message>
<message><source>over a tenth of its elevation does not go through its whole thickness</source><translation>más de un décimo de su alzado no atraviesa todo su espesor</translation></message>
<message><source>an edge slopes across it by more than twice its thickness</source><translation>un borde se inclina a su través más del doble de su espesor</translation></message>
<message><source>'{label}' has no model yet. Run Design first.</source><translation>'{label}' aún no tiene modelo. Ejecute antes Dimensionar.</translation></message>
<message><source>out of date</source><translation>desactualizado</translation></message>
<message><source>'{label}' passed in an earlier release, with fewer checks. Run Design again.</source><translation>'{label}' cumplía en una versión anterior, con menos comprobaciones. Vuelva a dimensionar.</translation></message>
<message><source>'{label}' has changed since its model was made. Run Design again.</source><translation>'{label}' ha cambiado desde que se creó su modelo. Vuelva a ejecutar Dimensionar.</translation></message>
<message><source>'{label}' has no current assessment. Run Assess.</source><translation>'{label}' no tiene una evaluación vigente. Ejecute Evaluar.</translation></message>
<message><source>'{label}': its property {name} must be a list of JSON objects.</source><translation>'{label}': su propiedad {name} debe ser una lista de objetos JSON.</translation></message>
<message><source>'{label}': its property {name} is not valid JSON: {reason}.</source><translation>'{label}': su propiedad {name} no es JSON válido: {reason}.</translation></message>
<message><source>'{label}': its property {name} must be a JSON object.</source><translation>'{label}': su propiedad {name} debe ser un objeto JSON.</translation></message>
<message><source>'{label}' has no steel to assess. Give it Rebar objects, lines, a mesh or a design.</source><translation>'{label}' no tiene armadura que evaluar. Dele objetos Rebar, líneas, una malla o un dimensionamiento.</translation></message>
<message><source>These Rebar objects have no centre line that can be read, and do not count: '{names}'.</source><translation>Estos objetos Rebar no tienen un eje legible, y no cuentan: '{names}'.</translation></message>
<message><source>'{label}' has changed since that alternative was found.</source><translation>'{label}' ha cambiado desde que se halló esa alternativa.</translation></message>
<message><source>'{label}' uses your own model. Delete its sketch, or clear Given Truss, to generate others.</source><translation>'{label}' usa un modelo suyo. Elimine su croquis, o vacíe Given Truss, para generar otros.</translation></message>
<message><source>Lock tie</source><translation>Bloquear tirante</translation></message>
<message><source>Fix force</source><translation>Fijar esfuerzo</translation></message>
<message><source>Discard sketch and generate</source><translation>Descartar croquis y generar</translation></message>
<message><source>Set class</source><translation>Fijar clase</translation></message>
<message><source>Cancelled.</source><translation>Cancelado.</translation></message>
<message><source>Choose model</source><translation>Elegir modelo</translation></message>
<message><source>{member} is a strut. Only a tie can be locked.</source><translation>{member} es una biela. Solo se puede bloquear un tirante.</translation></message>
<message><source>'{label}' has no model sketch. Run Edit model first.</source><translation>'{label}' no tiene croquis del modelo. Ejecute antes Editar modelo.</translation></message>
<message><source>{member} is a tie. Only a strut has a class.</source><translation>{member} es un tirante. Solo las bielas tienen clase.</translation></message>
<message><source>{member} is a strut. Only a tie has bars to edit.</source><translation>{member} es una biela. Solo los tirantes tienen barras que editar.</translation></message>
<message><source>The model of '{label}' has no member '{name}'.</source><translation>El modelo de '{label}' no tiene el elemento '{name}'.</translation></message>
<message><source>Assess</source><translation>Evaluar</translation></message>
<message><source>Elastic field</source><translation>Campo elástico</translation></message>
<message><source>New from template</source><translation>Nuevo desde plantilla</translation></message>
<message><source>template: it shapes no solid of its own.</source><translation>template: no genera un sólido propio.</translation></message>
<message><source>nothing acts on its cut at {place}. Put a support or a load there.</source><translation>nada actúa en su corte en {place}. Ponga allí un apoyo o una carga.</translation></message>
<message><source>it is in no analysis. Drag it into one in the tree, or delete it.</source><translation>no está en ningún análisis. Arrástrelo a uno en el árbol, o elimínelo.</translation></message>
<message><source>This FreeCAD lacks the TechDraw template '{name}'. Export the sheet as DXF or PDF.</source><translation>Este FreeCAD carece de la plantilla de TechDraw '{name}'. Exporte el plano como DXF o PDF.</translation></message>
<message><source>{file}: the '{types}' objects of layer '{layer}' were not read as bars.</source><translation>{file}: los objetos '{types}' de la capa '{layer}' no se han leído como barras.</translation></message>
<message><source>{file}: lines that are drawn twice on layer '{layer}' count once.</source><translation>{file}: las líneas dibujadas dos veces en la capa '{layer}' cuentan una vez.</translation></message>
<message><source>layer '{option}': expected a name, a count and a diameter, such as MAIN=4x20 or LINKS=2x8,anchored.</source><translation>capa '{option}': se esperaba un nombre, un número y un diámetro, como MAIN=4x20 o LINKS=2x8,anchored.</translation></message>
<message><source>layer '{layer}'</source><translation>capa '{layer}'</translation></message>
<message><source>{file}: it shows no lines. Are their layers off or frozen?</source><translation>{file}: no muestra ninguna línea. ¿Están sus capas desactivadas o inutilizadas?</translation></message>
<message><source>{file}: name one of the layers that have lines: '{layers}'.</source><translation>{file}: indique una de las capas que tienen líneas: '{layers}'.</translation></message>
<message><source>{file}: layer '{layer}' has more than {limit} lines.</source><translation>{file}: la capa '{layer}' tiene más de {limit} líneas.</translation></message>
<message><source>{file}: it has no lines, only '{type}' objects. Explode them into lines.</source><translation>{file}: no tiene líneas, solo objetos '{type}'. Descompóngalos en líneas.</translation></message>
<message><source>{file}: objects that are invisible, off or frozen were not read, on layer '{layers}'.</source><translation>{file}: no se han leído los objetos invisibles, desactivados o inutilizados de la capa '{layers}'.</translation></message>
<message><source>{file}: its units are not known. Set them to mm, cm, m, inches or feet.</source><translation>{file}: no se conocen sus unidades. Póngalas en mm, cm, m, pulgadas o pies.</translation></message>
<message><source>{file}: it is not a DXF, or it has no lines.</source><translation>{file}: no es un DXF, o no tiene líneas.</translation></message>
<message><source>{file}: it has more than {limit} objects.</source><translation>{file}: tiene más de {limit} objetos.</translation></message>
<message><source>{file}: it is not a sound DXF.</source><translation>{file}: no es un DXF válido.</translation></message>
<message><source>it is not a DXF</source><translation>no es un DXF</translation></message>
<message><source>{file}: what is drawn on layer '{layer}' was not read.</source><translation>{file}: no se ha leído lo dibujado en la capa '{layer}'.</translation></message>
<message><source>{where}, its loops</source><translation>{where}, sus contornos</translation></message>
<message><source>{where}, its vertices</source><translation>{where}, sus vértices</translation></message>
<message><source>{file}: its lines do not close at {spot} {unit}. Put the outline on a layer of its own.</source><translation>{file}: sus líneas no cierran en {spot} {unit}. Ponga el contorno en una capa propia.</translation></message>
<message><source>{file}: a hatch on layer '{layer}' covers only a piece of the part, so there may be an opening at {spot} {unit}. Draw a line round it; or put the hatch on a layer listed under "ignore".</source><translation>{file}: un sombreado de la capa '{layer}' cubre solo parte de la pieza, así que puede haber un hueco en {spot} {unit}. Dibuje una línea a su alrededor, o ponga el sombreado en una capa incluida en "ignore".</translation></message>
<message><source>{file}: a '{type}' on layer '{layer}' covers the part at {spot} {unit}. If it is an opening, draw a line round it; if not, put it on a layer listed under "ignore".</source><translation>{file}: un '{type}' de la capa '{layer}' cubre la pieza en {spot} {unit}. Si es un hueco, dibuje una línea a su alrededor; si no, póngalo en una capa incluida en "ignore".</translation></message>
<message><source>{file}: layer '{layer}' has a loop on the part at {spot} {unit}. If it is an opening, list that layer too under "layer"; if not, list it under "ignore".</source><translation>{file}: la capa '{layer}' tiene un contorno cerrado sobre la pieza en {spot} {unit}. Si es un hueco, incluya también esa capa en "layer"; si no, inclúyala en "ignore".</translation></message>
<message><source>{file}: the '{type}' on layer '{layer}' cannot be read. Explode it into lines.</source><translation>{file}: no se puede leer el '{type}' de la capa '{layer}'. Descompóngalo en líneas.</translation></message>
<message><source>{file}: its lines enclose no area in the XY plane.</source><translation>{file}: sus líneas no encierran ningún área en el plano XY.</translation></message>
<message><source>{file}: cannot be read: {reason}.</source><translation>{file}: no se puede leer: {reason}.</translation></message>
<message><source>{file}: it is not a text file. Save it as UTF-8.</source><translation>{file}: no es un archivo de texto. Guárdelo como UTF-8.</translation></message>
<message><source>{file}: it is larger than {limit} MB.</source><translation>{file}: ocupa más de {limit} MB.</translation></message>
<message><source>{file}: not valid JSON: {reason}, at line {line:.0f}, column {column:.0f}.</source><translation>{file}: no es JSON válido: {reason}, en la línea {line:.0f}, columna {column:.0f}.</translation></message>
<message><source>{file}: not a JSON text file.</source><translation>{file}: no es un archivo de texto JSON.</translation></message>
<message><source>{where}: this field is given twice.</source><translation>{where}: este campo está repetido.</translation></message>
<message><source>{where}: expected a diameter from {low} to {high}, or '#3' to '#11', got {given}.</source><translation>{where}: se esperaba un diámetro de {low} a {high}, o de '#3' a '#11', y se ha dado {given}.</translation></message>
<message><source>{count} bars do not make {layers} equal layers.</source><translation>{count} barras no forman {layers} capas iguales.</translation></message>
<message><source>expected two of '{options}'.</source><translation>se esperaban dos de '{options}'.</translation></message>
<message><source>a loop is a flat U, so its other end must be straight.</source><translation>una horquilla es una U plana, así que su otro extremo debe ser recto.</translation></message>
<message><source>each loop is a layer, and counts as two bars.</source><translation>cada horquilla es una capa, y cuenta como dos barras.</translation></message>
<message><source>a footing on soil has neither piles nor a base. Give one of the three.</source><translation>una zapata sobre el terreno no lleva pilotes ni base. Indique solo una de las tres opciones.</translation></message>
<message><source>give either a diameter or sides.</source><translation>indique un diámetro o los lados.</translation></message>
<message><source>piles may reach from 0 to {limit} into their cap.</source><translation>los pilotes pueden entrar de 0 a {limit} en su encepado.</translation></message>
<message><source>a pile acts on one node.</source><translation>un pilote actúa en un solo nudo.</translation></message>
<message><source>give it, or the design pressure, or both.</source><translation>indíquela, o la presión de cálculo, o ambas.</translation></message>
<message><source>a plate has no starters.</source><translation>una placa no tiene esperas.</translation></message>
<message><source>there are none.</source><translation>no hay ninguno.</translation></message>
<message><source>there are none. Add them, or stand the block on soil or on its base.</source><translation>no hay ninguno. Añádalos, o apoye el macizo sobre el terreno o sobre su base.</translation></message>
<message><source>a block stands either on piles or on its base. Give one of the two.</source><translation>un macizo se apoya sobre pilotes o sobre su base. Indique una de las dos cosas.</translation></message>
<message><source>{where}: {value:g} is no unit weight of concrete in {unit}, such as {usual:.0f}.</source><translation>{where}: {value:g} no es un peso específico del hormigón en {unit}, como {usual:.0f}.</translation></message>
<message><source>Permanent</source><translation>Permanente</translation></message>
<message><source>Permanent, surfacing</source><translation>Permanente, pavimento</translation></message>
<message><source>Imposed</source><translation>Sobrecarga</translation></message>
<message><source>Traffic</source><translation>Tráfico</translation></message>
<message><source>Wind</source><translation>Viento</translation></message>
<message><source>Snow</source><translation>Nieve</translation></message>
<message><source>Unknown</source><translation>Desconocido</translation></message>
<message><source>Prestress</source><translation>Pretensado</translation></message>
<message><source>Earthquake or accident</source><translation>Sismo o accidente</translation></message>
<message><source>For every check</source><translation>Para toda comprobación</translation></message>
<message><source>Characteristic</source><translation>Característica</translation></message>
<message><source>Frequent</source><translation>Frecuente</translation></message>
<message><source>Quasi-permanent</source><translation>Cuasipermanente</translation></message>
<message><source>On or off</source><translation>Actúa o no</translation></message>
<message><source>Imposed, category {category}</source><translation>Sobrecarga, categoría {category}</translation></message>
<message><source>Always, as one with the group '{group}'</source><translation>Siempre, junto con el grupo '{group}'</translation></message>
<message><source>Always</source><translation>Siempre</translation></message>
<message><source>One at a time in the group '{group}'</source><translation>De una en una en el grupo '{group}'</translation></message>
<message><source>give the kind too, which must be permanent, imposed or snow.</source><translation>indique también el tipo, que debe ser permanente, sobrecarga de uso o nieve.</translation></message>
<message><source>Snow, above 1000 m</source><translation>Nieve, a más de 1000 m</translation></message>
<message><source>Snow, above 3280 ft</source><translation>Nieve, por encima de 3280 ft</translation></message>
<message><source>its section must be from {low} to {high} across, and at most {ratio} to 1.</source><translation>su sección debe medir de {low} a {high}, con una proporción máxima de {ratio} a 1.</translation></message>
<message><source>it must be from the section's larger side to {limit}.</source><translation>debe estar entre el lado mayor de la sección y {limit}.</translation></message>
<message><source>{where}: it must be from {low} to {high} {unit}.</source><translation>{where}: debe estar entre {low} y {high} {unit}.</translation></message>
<message><source>expected two whole numbers from {low} to {high}, for an x side and a z side.</source><translation>se esperaban dos enteros de {low} a {high}, para un lado x y un lado z.</translation></message>
<message><source>expected one moment, or two: [at the foot, at the head].</source><translation>se esperaba un momento, o dos: [en el pie, en la cabeza].</translation></message>
<message><source>it is zero, and so are the other forces.</source><translation>es cero, y también lo son los demás esfuerzos.</translation></message>
<message><source>a round column has none.</source><translation>un pilar circular no lo tiene.</translation></message>
<message><source>it must be at least half the length.</source><translation>debe ser al menos la mitad de la longitud.</translation></message>
<message><source>a column that sways needs one, of at least its length.</source><translation>un pilar traslacional la necesita, y no menor que su longitud.</translation></message>
<message><source>only cross ties and mesh are counted out.</source><translation>solo se cuentan las horquillas y la malla.</translation></message>
<message><source>in a block, bars end straight, in a hook or in a head.</source><translation>en un macizo, las barras terminan rectas, en patilla o con cabeza de anclaje.</translation></message>
<message><source>{where}: {value:g} is outside {low:g} to {high:g}. It is a share: 0.1 for 10 %.</source><translation>{where}: {value:g} está fuera de {low:g} a {high:g}. Es una fracción: 0.1 para el 10 %.</translation></message>
<message><source>{where}: {value:g} is outside {low:g} to {high:g}. It is a share: 0.003 for 0.3 %.</source><translation>{where}: {value:g} está fuera de {low:g} a {high:g}. Es una fracción: 0.003 para el 0.3 %.</translation></message>
<message><source>{where}: expected two of '{options}', got {given}.</source><translation>{where}: se esperaban dos de '{options}', y hay {given}.</translation></message>
<message><source>give either a path, or from and to.</source><translation>indique 'path', o bien 'from' y 'to'.</translation></message>
<message><source>it has no length.</source><translation>no tiene longitud.</translation></message>
<message><source>it runs back along itself. Draw a hairpin with its bend.</source><translation>vuelve sobre sí misma. Dibuje la horquilla con su doblado.</translation></message>
<message><source>give either an area, or a diameter and a count.</source><translation>indique un área, o bien un diámetro y un número.</translation></message>
<message><source>a bar with three coordinates is a single one.</source><translation>una barra con tres coordenadas es una sola.</translation></message>
<message><source>give either this, or the two ends.</source><translation>indique esto, o bien los dos extremos.</translation></message>
<message><source>give an area, or a diameter and a count.</source><translation>indique un área, o un diámetro y un número de barras.</translation></message>
<message><source>the job</source><translation>el trabajo</translation></message>
<message><source>{where}: unknown field. The fields here are: {names}.</source><translation>{where}: campo desconocido. Los campos aquí son: {names}.</translation></message>
<message><source>{where}: unknown field. Did you mean '{name}'?</source><translation>{where}: campo desconocido. ¿Quería decir '{name}'?</translation></message>
<message><source>{where}: this field is missing.</source><translation>{where}: falta este campo.</translation></message>
<message><source>a beam is level, and runs towards a greater x or a greater z.</source><translation>una viga es horizontal, y avanza hacia una x o una z mayor.</translation></message>
<message><source>a column is upright, and runs from its foot to its head.</source><translation>un pilar es vertical, y va de su pie a su cabeza.</translation></message>
<message><source>only a line load has one. A plate has a size.</source><translation>solo lo tiene una carga lineal. Una placa tiene size.</translation></message>
<message><source>a line load has from, to and per_metre instead.</source><translation>una carga lineal lleva en su lugar from, to y per_metre.</translation></message>
<message><source>{where}: expected +x, -x, +z or -z, got {given}.</source><translation>{where}: se esperaba +x, -x, +z o -z, y es {given}.</translation></message>
<message><source>a round column takes none. Make it square there.</source><translation>un pilar circular no los admite. Hágalo cuadrado ahí.</translation></message>
<message><source>it has neither beams nor columns.</source><translation>no tiene vigas ni pilares.</translation></message>
<message><source>a cut takes the whole section.</source><translation>un corte abarca toda la sección.</translation></message>
<message><source>only a load on a cut takes a moment.</source><translation>solo una carga en un corte admite momento.</translation></message>
<message><source>its two ends are one point.</source><translation>sus dos extremos son el mismo punto.</translation></message>
<message><source>it must be a side of the web, along {axis}.</source><translation>debe ser un lado del alma, según {axis}.</translation></message>
<message><source>{where}: '{grade}' may be the strength of a cube or of a cylinder. Write C30/37, or fck in MPa.</source><translation>{where}: '{grade}' puede ser la resistencia cúbica o la cilíndrica. Escriba C30/37, o fck en MPa.</translation></message>
<message><source>{where}: '{grade}' is no known grade of normal concrete. Write C30/37, HA-30, or fck in MPa.</source><translation>{where}: '{grade}' no es una clase conocida de hormigón normal. Escriba C30/37, HA-30, o fck en MPa.</translation></message>
<message><source>{where}: '{grade}' is no known grade of steel. Write B500S, Grade 60, or fyk in MPa.</source><translation>{where}: '{grade}' no es un tipo conocido de acero. Escriba B500S, Grade 60, o fyk en MPa.</translation></message>
<message><source>give one for all bends, or one for each of the {bends}.</source><translation>indique uno para todos los doblados, o uno para cada uno de los {bends}.</translation></message>
<message><source>it is empty, so there would be no bar.</source><translation>está vacío, así que no habría ninguna barra.</translation></message>
<message><source>a bar needs two or more, and each must lie apart from the next.</source><translation>una barra necesita dos o más, y cada uno debe estar separado del siguiente.</translation></message>
<message><source>the bar doubles back on itself. Draw a U with two corners.</source><translation>la barra retrocede sobre sí misma. Dibuje una U con dos vértices.</translation></message>
<message><source>a hook or a loop must be drawn, and this bar has no bend.</source><translation>una patilla o un lazo deben dibujarse, y esta barra no tiene ningún doblado.</translation></message>
<message><source>it must be a direction, such as [1, 0].</source><translation>debe ser una dirección, como [1, 0].</translation></message>
<message><source>a zone must end after it starts.</source><translation>una zona debe terminar después de su inicio.</translation></message>
<message><source>two zones overlap.</source><translation>dos zonas se superponen.</translation></message>
<message><source>the group is deleted, so it takes nothing else.</source><translation>el grupo está eliminado, así que no admite nada más.</translation></message>
<message><source>the group's bars are drawn, so nothing is left to be chosen.</source><translation>las barras del grupo están dibujadas, así que no queda nada que elegir.</translation></message>
<message><source>only drawn bars take drawn plates.</source><translation>solo las barras dibujadas admiten placas dibujadas.</translation></message>
<message><source>expected one of '{options}'.</source><translation>se esperaba uno de '{options}'.</translation></message>
<message><source>give the number of bars or their spacing, and not both.</source><translation>indique el número de barras o su separación, no ambos.</translation></message>
<message><source>the group '{name}' has two entries. Join them into one.</source><translation>el grupo '{name}' tiene dos entradas. Únalas en una.</translation></message>
<message><source>{where}: this release reads format {format}, not {given}.</source><translation>{where}: esta versión lee el formato {format}, no el {given}.</translation></message>
<message><source>its drawing has holes, which a block, or a part that lists its own, cannot take.</source><translation>su dibujo tiene huecos, que no admite un macizo ni una pieza que enumera los suyos.</translation></message>
<message><source>{file}: its service combinations were not read, since the job has its own.</source><translation>{file}: no se han leído sus combinaciones de servicio, porque el trabajo tiene las suyas.</translation></message>
<message><source>{where}: a third number is the bulge of an arc, such as 1 for a half circle, not {bulge:g}.</source><translation>{where}: un tercer número es la curvatura (bulge) de un arco, como 1 para un semicírculo, no {bulge:g}.</translation></message>
<message><source>a cut takes the whole thickness.</source><translation>un corte abarca todo el espesor.</translation></message>
<message><source>diameters must be from {low} to {high}, and hoops at least {spacing} apart.</source><translation>los diámetros deben ser de {low} a {high}, y los cercos estar separados al menos {spacing}.</translation></message>
<message><source>a cut cannot lie on soil. Fix it in x, y or xy.</source><translation>un corte no puede apoyar sobre el terreno. Fíjelo en x, y o xy.</translation></message>
<message><source>a bed of soil has its bed_modulus instead.</source><translation>un lecho elástico lleva en su lugar bed_modulus.</translation></message>
<message><source>only a support that settles has a case.</source><translation>solo un apoyo con asiento tiene hipótesis.</translation></message>
<message><source>a load inside the face takes the whole thickness.</source><translation>una carga interior a la cara ocupa todo el espesor.</translation></message>
<message><source>a load on a cut has at, length and force.</source><translation>una carga en un corte tiene los campos 'at', 'length' y 'force'.</translation></message>
<message><source>the line load has no length.</source><translation>la carga lineal no tiene longitud.</translation></message>
<message><source>hoops need bars in their corners.</source><translation>los cercos necesitan barras en sus esquinas.</translation></message>
<message><source>only a corbel or a dapped end can take the rules of another code.</source><translation>solo una ménsula o un apoyo a media madera puede tomar las reglas de otra norma.</translation></message>
<message><source>only a beam, a column or a wall has one.</source><translation>solo la tiene una viga, un pilar o un muro.</translation></message>
<message><source>only a column has one. Out of the plane, give 'unbraced_length'.</source><translation>solo la tiene un pilar. Fuera del plano, indique 'unbraced_length'.</translation></message>
<message><source>a bed of soil takes no tension.</source><translation>un lecho elástico no admite tracciones.</translation></message>
<message><source>a cut lies on an edge.</source><translation>un corte debe estar en un borde.</translation></message>
<message><source>a column's job has no such field.</source><translation>el trabajo de un pilar no tiene ese campo.</translation></message>
<message><source>a job of whole members has no such field.</source><translation>un trabajo de elementos completos no tiene ese campo.</translation></message>
<message><source>a block's job has no such field.</source><translation>el trabajo de un macizo no tiene ese campo.</translation></message>
<message><source>they need a block, in place of the part.</source><translation>necesitan un macizo, en lugar de la pieza.</translation></message>
<message><source>expected the n of 1:n, one of {scales}.</source><translation>se esperaba la n de 1:n, una de {scales}.</translation></message>
<message><source>Sizes of stirrups</source><translation>Diámetros de los cercos</translation></message>
<message><source>Round spacings to</source><translation>Redondear separaciones a</translation></message>
<message><source>Minimum spacing</source><translation>Separación mínima</translation></message>
<message><source>Round straight bars to</source><translation>Redondear barras rectas a</translation></message>
<message><source>Round bent bars to</source><translation>Redondear barras dobladas a</translation></message>
<message><source>Tolerance between faces</source><translation>Tolerancia entre caras</translation></message>
<message><source>Shortest bar</source><translation>Barra más corta</translation></message>
<message><source>Stirrup zones in a span</source><translation>Zonas de cercos por vano</translation></message>
<message><source>Stirrup hooks</source><translation>Ganchos de los cercos</translation></message>
<message><source>Ends of bars</source><translation>Extremos de las barras</translation></message>
<message><source>Splices</source><translation>Empalmes</translation></message>
<message><source>Bars of pile caps</source><translation>Armado de encepados</translation></message>
<message><source>Steel that one mark is worth</source><translation>Acero que compensa por ahorrar una marca</translation></message>
<message><source>Laps</source><translation>Solapos</translation></message>
<message><source>Couplers</source><translation>Manguitos</translation></message>
<message><source>Bands over the piles</source><translation>Bandas sobre los pilotes</translation></message>
<message><source>An even mat</source><translation>Parrilla uniforme</translation></message>
<message><source>its bar sizes are '{its}', and the part's are '{own}'.</source><translation>su serie de diámetros es '{its}', y la de la pieza es '{own}'.</translation></message>
<message><source>expected 90 or 135 degrees.</source><translation>se esperaban 90 o 135 grados.</translation></message>
<message><source>it must include 'straight'.</source><translation>debe incluir 'straight'.</translation></message>
<message><source>it was saved by a newer release of the workbench.</source><translation>se guardó con una versión más reciente del entorno.</translation></message>
<message><source>its force must be at most its jacking force, and that at most {share} fpk Ap.</source><translation>su fuerza no puede superar la de tesado, ni esta {share} fpk Ap.</translation></message>
<message><source>after losses it can be at most {share} fpk Ap.</source><translation>tras las pérdidas puede ser como máximo {share} fpk Ap.</translation></message>
<message><source>it is too small for {area:g} of strand.</source><translation>es demasiado pequeña para {area:g} de cordones.</translation></message>
<message><source>{where}: expected two node names, got {given}.</source><translation>{where}: se esperaban dos nombres de nudo, no {given}.</translation></message>
<message><source>give either a point or a member.</source><translation>dé un punto o una barra, no ambos.</translation></message>
<message><source>the given truss has no such member.</source><translation>la celosía dada no tiene esa barra.</translation></message>
<message><source>{where}: {value:g} is outside {low:g} to {high:g} {unit}.</source><translation>{where}: {value:g} está fuera de {low:g} a {high:g} {unit}.</translation></message>
<message><source>{where}: it must be from {low:g} to {high:g}.</source><translation>{where}: debe estar entre {low:g} y {high:g}.</translation></message>
<message><source>{where}: expected true or false, got {given}.</source><translation>{where}: se esperaba true o false, no {given}.</translation></message>
<message><source>{where}: there are {count:.0f}, and the limit is {limit}.</source><translation>{where}: hay {count:.0f}, y el límite es {limit}.</translation></message>
<message><source>{where}: expected a whole number from {low} to {high}.</source><translation>{where}: se esperaba un entero de {low} a {high}.</translation></message>
<message><source>{where}: expected three numbers [x, y, z], got {given}.</source><translation>{where}: se esperaban tres números [x, y, z], y hay {given}.</translation></message>
<message><source>{where}: '{given}' is not one of {options}.</source><translation>{where}: '{given}' no es ninguno de {options}.</translation></message>
<message><source>{where}: expected a number, got {given}.</source><translation>{where}: se esperaba un número, no {given}.</translation></message>
<message><source>{where}: {given} is not a usable number.</source><translation>{where}: {given} no es un número utilizable.</translation></message>
<message><source>{where}: expected text, got {given}.</source><translation>{where}: se esperaba texto, no {given}.</translation></message>
<message><source>{where}: it is longer than {limit} characters.</source><translation>{where}: tiene más de {limit} caracteres.</translation></message>
<message><source>{where}: expected a list, got {given}.</source><translation>{where}: se esperaba una lista, no {given}.</translation></message>
<message><source>{where}: expected an object, got {given}.</source><translation>{where}: se esperaba un objeto, no {given}.</translation></message>
<message><source>{where}: it must be greater than zero, not {value:g}.</source><translation>{where}: debe ser mayor que cero, no {value:g}.</translation></message>
<message><source>{where}: expected two numbers [x, y], got {given}.</source><translation>{where}: se esperaban dos números [x, y], no {given}.</translation></message>
<message><source>format: this release reads results of format {format}, not {given}.</source><translation>format: esta versión lee resultados del formato {format}, no del {given}.</translation></message>
<message><source>{file}: it is not the result.json of a design or an assessment.</source><translation>{file}: no es el result.json de un dimensionamiento ni de una evaluación.</translation></message>
<message><source>{where}: '{name}' is not the sum of the rows above, so it is a combination.</source><translation>{where}: '{name}' no es la suma de las filas anteriores, así que es una combinación.</translation></message>
<message><source>{where}, its combinations</source><translation>{where}, sus combinaciones</translation></message>
<message><source>{where}: only sums of cases can be read, not '{type}'. Leave it out.</source><translation>{where}: solo se leen sumas de hipótesis, no '{type}'. Quítela.</translation></message>
<message><source>{where}: a number stands in place of a remark. Is a comma used in two ways?</source><translation>{where}: hay un número en el lugar de un comentario. ¿Se usa la coma de dos maneras?</translation></message>
<message><source>{where}: its factors are left to a national standard, so the table lacks them. Export it as linear combinations.</source><translation>{where}: sus coeficientes se dejan a una norma nacional, así que faltan en la tabla. Expórtela como combinaciones lineales.</translation></message>
<message><source>{where}: the name '{name}' is taken.</source><translation>{where}: el nombre '{name}' ya está usado.</translation></message>
<message><source>{file}: the row '{name}' has no factors, and was not read.</source><translation>{file}: la fila '{name}' no tiene coeficientes, y no se ha leído.</translation></message>
<message><source>{where}: '{cell}' is under the unknown heading '{heading}'. If it is a remark, head it Notes. Is a comma used in two ways?</source><translation>{where}: '{cell}' está bajo el encabezado desconocido '{heading}'. Si es un comentario, titúlelo Notes. ¿Se usa la coma de dos maneras?</translation></message>
<message><source>{where}: '{cell}' is neither Yes nor No.</source><translation>{where}: '{cell}' no es ni Yes ni No.</translation></message>
<message><source>{where}: no load has the case '{case}'. Add a load, or leave the case out.</source><translation>{where}: ninguna carga tiene la hipótesis '{case}'. Añada una carga, o quite la hipótesis.</translation></message>
<message><source>{file}: it has no ultimate combination.</source><translation>{file}: no tiene ninguna combinación última.</translation></message>
<message><source>{where}: the combination '{name}' is made of itself.</source><translation>{where}: la combinación '{name}' se contiene a sí misma.</translation></message>
<message><source>{where}: the case '{case}' is in '{name}' twice.</source><translation>{where}: la hipótesis '{case}' está dos veces en '{name}'.</translation></message>
<message><source>{where}: a pile of {side:g} is too small. Give the unit in the heading: x (m).</source><translation>{where}: un pilote de {side:g} es demasiado pequeño. Indique la unidad en el encabezado: x (m).</translation></message>
<message><source>{file}, line {line:.0f}</source><translation>{file}, línea {line:.0f}</translation></message>
<message><source>{where}: the row '{label}' sums up others, and was not read.</source><translation>{where}: la fila '{label}' resume otras, y no se ha leído.</translation></message>
<message><source>{file}, sheet '{sheet}', line {line:.0f}</source><translation>{file}, hoja '{sheet}', línea {line:.0f}</translation></message>
<message><source>{where}: '{heading}' is empty.</source><translation>{where}: '{heading}' está vacío.</translation></message>
<message><source>{where}: its formula has no saved result. Open the file in a spreadsheet and save it.</source><translation>{where}: su fórmula no tiene un resultado guardado. Abra el archivo en una hoja de cálculo y guárdelo.</translation></message>
<message><source>{where}: '{layer}' is not a layer. Write its x, its area and its fy, as in '30 402 500'.</source><translation>{where}: '{layer}' no es una capa. Escriba su x, su área y su fy, como en '30 402 500'.</translation></message>
<message><source>{where}: {ratio:g} is not a ratio of steel. Write 0.012, or 1.2 %.</source><translation>{where}: {ratio:g} no es una cuantía de armadura. Escriba 0.012, o 1.2 %.</translation></message>
<message><source>{where}: {loss:g} is not a share of the steel. Write 0.12, or 12 %.</source><translation>{where}: {loss:g} no es una fracción del acero. Escriba 0.12, o 12 %.</translation></message>
<message><source>{where}: it must be above zero.</source><translation>{where}: debe ser mayor que cero.</translation></message>
<message><source>{where}: it must have main steel, and d must be below h.</source><translation>{where}: debe tener armadura principal, y d debe ser menor que h.</translation></message>
<message><source>{file}: for lack of their columns, these are assumed: {values}.</source><translation>{file}: a falta de sus columnas, se supone: {values}.</translation></message>
<message><source>{where}: '{text}' is not a sum such as 1.35 G + 1.5 Q.</source><translation>{where}: '{text}' no es una suma como 1.35 G + 1.5 Q.</translation></message>
<message><source>{file}: the sheets '{sheets}' each have such a table. Hide all but one.</source><translation>{file}: cada una de las hojas '{sheets}' tiene una tabla así. Oculte todas menos una.</translation></message>
<message><source>{file}: this kind of workbook cannot be read. Save it as xlsx or CSV.</source><translation>{file}: no se puede leer este tipo de libro. Guárdelo como xlsx o CSV.</translation></message>
<message><source>{file}: no line has the headings '{headings}'.</source><translation>{file}: ninguna línea tiene los encabezados '{headings}'.</translation></message>
<message><source>{file}: there is nothing under its headings.</source><translation>{file}: no hay nada bajo los encabezados.</translation></message>
<message><source>{file}: no such table is on the sheet '{sheets}', which was not read.</source><translation>{file}: no hay una tabla así en la hoja '{sheets}', que no se ha leído.</translation></message>
<message><source>{where}: it has more values than headings. Is a comma used in two ways?</source><translation>{where}: tiene más valores que encabezados. ¿Se usa la coma de dos maneras?</translation></message>
<message><source>{file}: two columns stand for '{heading}'.</source><translation>{file}: dos columnas corresponden a '{heading}'.</translation></message>
<message><source>{file}: it is not a table of text.</source><translation>{file}: no es una tabla de texto.</translation></message>
<message><source>{file}: it is too large. Copy the table into a workbook of its own.</source><translation>{file}: es demasiado grande. Copie la tabla en un libro aparte.</translation></message>
<message><source>{file}: it is not a sound xlsx workbook, or it has a password.</source><translation>{file}: no es un libro xlsx válido, o tiene contraseña.</translation></message>
<message><source>{file}: the hidden sheet '{sheet}' was not read.</source><translation>{file}: no se ha leído la hoja oculta '{sheet}'.</translation></message>
<message><source>its lines branch, and a bar has only two ends.</source><translation>sus líneas se ramifican, y una barra solo tiene dos extremos.</translation></message>
<message><source>its lines close a ring, and a bar needs two ends. Give a link its hooks.</source><translation>sus líneas forman un anillo cerrado, y una barra necesita dos extremos. Si es un cerco, dibuje sus ganchos.</translation></message>
<message><source>The checks judge what you set here. Zero leaves a number to be chosen.</source><translation>Las comprobaciones juzgan lo que fije aquí. Con cero, el número se elige solo.</translation></message>
<message><source>Its bars are locked. To change their shape, edit their sketch.</source><translation>Sus barras están bloqueadas. Para cambiar su forma, edite su croquis.</translation></message>
<message><source>Automatic</source><translation>Automático</translation></message>
<message><source>Straight</source><translation>Recto</translation></message>
<message><source>Hook</source><translation>Patilla</translation></message>
<message><source>Head</source><translation>Cabeza de anclaje</translation></message>
<message><source>Loop</source><translation>Lazo</translation></message>
<message><source>Welded cross bar</source><translation>Barra transversal soldada</translation></message>
<message><source>Welded plate</source><translation>Placa soldada</translation></message>
<message><source>From</source><translation>Desde</translation></message>
<message><source>To</source><translation>Hasta</translation></message>
<message><source>Spacing</source><translation>Separación</translation></message>
<message><source>Size</source><translation>Diám.</translation></message>
<message><source>Number of bars</source><translation>Número de barras</translation></message>
<message><source>Layers</source><translation>Capas</translation></message>
<message><source>Continuous: no bar is curtailed</source><translation>Continuas: ninguna barra se interrumpe</translation></message>
<message><source>This group is deleted. The checks judge the cage without it.</source><translation>Este grupo está eliminado. La ferralla se comprueba sin él.</translation></message>
<message><source>This group is left to Design again.</source><translation>Este grupo vuelve a quedar a cargo de Dimensionar.</translation></message>
<message><source>The cage has no such group. Press Reset to remove its edit.</source><translation>La ferralla no tiene ese grupo. Pulse Restablecer para quitar su cambio.</translation></message>
<message><source>Left or lower end</source><translation>Extremo izq. o inferior</translation></message>
<message><source>Other end</source><translation>Otro extremo</translation></message>
<message><source>Add zone</source><translation>Añadir zona</translation></message>
<message><source>Remove zone</source><translation>Quitar zona</translation></message>
<message><source>Legs in a set</source><translation>Ramas por juego</translation></message>
<message><source>Spacing of layers</source><translation>Separación de las capas</translation></message>
<message><source>Zones. The range runs from {first:.0f} to {last:.0f}.</source><translation>Zonas. El tramo va de {first:.0f} a {last:.0f}.</translation></message>
<message><source>Straight bars</source><translation>Barras rectas</translation></message>
<message><source>U-bars</source><translation>Barras en U</translation></message>
<message><source>Closed links</source><translation>Cercos cerrados</translation></message>
<message><source>A copy of the selected group</source><translation>Una copia del grupo seleccionado</translation></message>
<message><source>Shape</source><translation>Forma</translation></message>
<message><source>The centre lines of the bars fill the box between these two points.</source><translation>Los ejes de las barras ocupan el prisma entre estos dos puntos.</translation></message>
<message><source>Shifted by</source><translation>Desplazamiento</translation></message>
<message><source>Repeated along</source><translation>Repetidas según</translation></message>
<message><source>Open towards</source><translation>Abiertas hacia</translation></message>
<message><source>Or spacing</source><translation>O separación</translation></message>
<message><source>Select a row in the table first.</source><translation>Seleccione antes una fila de la tabla.</translation></message>
<message><source>Lock</source><translation>Bloquear</translation></message>
<message><source>Unlock</source><translation>Desbloquear</translation></message>
<message><source>Delete</source><translation>Eliminar</translation></message>
<message><source>Restore</source><translation>Recuperar</translation></message>
<message><source>Reset</source><translation>Restablecer</translation></message>
<message><source>Reset all</source><translation>Restablecer todo</translation></message>
<message><source>The analysis also has edits of ties or of the mesh. Reset all removes them.</source><translation>El análisis tiene además cambios en tirantes o en la malla. Restablecer todo los quita.</translation></message>
<message><source>Design again</source><translation>Volver a dimensionar</translation></message>
<message><source>Add group</source><translation>Añadir grupo</translation></message>
<message><source>Selected group</source><translation>Grupo seleccionado</translation></message>
<message><source>New group</source><translation>Nuevo grupo</translation></message>
<message><source>Your changes are not checked yet. Press OK, or Design again.</source><translation>Sus cambios aún no están comprobados. Pulse Aceptar, o Volver a dimensionar.</translation></message>
<message><source>Press Design again first, so that the bars to be locked are as you have set them.</source><translation>Pulse antes Volver a dimensionar, para que las barras que se bloqueen sean las que usted ha fijado.</translation></message>
<message><source>You added this group, so Design has no bars for it. To remove it, delete it.</source><translation>Este grupo lo añadió usted, así que Dimensionar no tiene barras para él. Para quitarlo, elimínelo.</translation></message>
<message><source>Group</source><translation>Grupo</translation></message>
<message><source>State</source><translation>Estado</translation></message>
<message><source>Marks</source><translation>Marcas</translation></message>
<message><source>No.</source><translation>Uds.</translation></message>
<message><source>Spacing ({unit})</source><translation>Separación ({unit})</translation></message>
<message><source>Ends</source><translation>Extremos</translation></message>
<message><source>deleted</source><translation>eliminado</translation></message>
<message><source>locked</source><translation>bloqueado</translation></message>
<message><source>edited</source><translation>editado</translation></message>
<message><source>not found</source><translation>no encontrado</translation></message>
<message><source>Sizes of bars</source><translation>Diámetros de las barras</translation></message>
<message><source>The office standards among the preferences cannot be read. Set them again there.</source><translation>No se pueden leer los criterios de la oficina de las preferencias. Vuelva a fijarlos allí.</translation></message>
<message><source>With no size ticked, Design may choose any usual one. The code's own limits govern.</source><translation>Si no se marca ningún diámetro, Dimensionar puede elegir cualquiera de los habituales. Prevalecen los límites de la norma.</translation></message>
<message><source>For this analysis only. Those of new analyses are among the preferences.</source><translation>Solo para este análisis. Los de los análisis nuevos están en las preferencias.</translation></message>
<message><source>Load…</source><translation>Cargar…</translation></message>
<message><source>Save…</source><translation>Guardar…</translation></message>
<message><source>Usual values</source><translation>Valores habituales</translation></message>
<message><source>Loaded {file}.</source><translation>Se ha cargado {file}.</translation></message>
<message><source>Saved {file}.</source><translation>Se ha guardado {file}.</translation></message>
<message><source>Take those of the preferences</source><translation>Tomar los de las preferencias</translation></message>
<message><source>Start a strut-and-tie analysis. Select the concrete solid first</source><translation>Inicia un análisis de bielas y tirantes. Seleccione antes el sólido de hormigón</translation></message>
<message><source>Add a support, a cut where the member goes on, or the piles of a cap</source><translation>Añadir un apoyo, un corte donde la pieza continúa, o los pilotes de un encepado</translation></message>
<message><source>Add a point load, a line load, the forces on a cut, or a column on a cap</source><translation>Añadir una carga puntual, una lineal, los esfuerzos en un corte, o un pilar sobre un encepado</translation></message>
<message><source>Give the loads their cases and factors</source><translation>Asigna hipótesis y coeficientes a las cargas</translation></message>
<message><source>Set the sizes, spacings, rounding, stock and styles of this analysis's bars</source><translation>Fija los diámetros, separaciones, redondeos, longitud comercial y tipos de armado de este análisis</translation></message>
<message><source>Find the model, check it and reinforce it. Needs a support and a load</source><translation>Halla el modelo, lo comprueba y lo arma. Requiere un apoyo y una carga</translation></message>
<message><source>Find what the part carries with the steel that it has. Needs a support and a load</source><translation>Halla lo que resiste la pieza con la armadura que tiene. Necesita un apoyo y una carga</translation></message>
<message><source>Export DXF</source><translation>Exportar DXF</translation></message>
<message><source>Write the sheet, the schedule and the report. Needs a current design</source><translation>Escribir el plano, el cuadro y el informe. Necesita un dimensionado al día</translation></message>
<message><source>Show the beams, columns and walls that the part is taken to have, and overrule them</source><translation>Muestra las vigas, pilares y muros que se reconocen en la pieza, y permite corregirlos</translation></message>
<message><source>Show isostatics, principal stresses, and B and D regions</source><translation>Muestra isostáticas, tensiones principales y regiones B y D</translation></message>
<message><source>Generate the strut-and-tie model</source><translation>Genera el modelo de bielas y tirantes</translation></message>
<message><source>Alternatives</source><translation>Alternativas</translation></message>
<message><source>Compare up to three valid models</source><translation>Compara hasta tres modelos válidos</translation></message>
<message><source>Compare codes</source><translation>Comparar normas</translation></message>
<message><source>Design the part under every code</source><translation>Dimensionar la pieza con todas las normas</translation></message>
<message><source>Change the model in a sketch, or draw your own</source><translation>Cambie el modelo en un croquis o dibuje el suyo</translation></message>
<message><source>Show every check with its clause. Needs a current model</source><translation>Muestra cada comprobación con su artículo. Requiere un modelo al día</translation></message>
<message><source>Draw the bars as sketches on the part. Needs a current model</source><translation>Dibuja las barras como croquis en la pieza. Requiere un modelo al día</translation></message>
<message><source>Change, lock, delete or add groups of bars. Needs a current design</source><translation>Cambia, bloquea, elimina o añade grupos de barras. Requiere un dimensionado al día</translation></message>
<message><source>Make the cage as BIM Rebar objects, hosted by the part</source><translation>Crear la armadura como objetos Rebar de BIM, alojados en la pieza</translation></message>
<message><source>Fill in the title block, and make a TechDraw page and a spreadsheet</source><translation>Rellenar el cajetín y crear una página de TechDraw y una hoja de cálculo</translation></message>
<message><source>Make a standard member: a parametric solid with its supports and loads</source><translation>Crear un elemento habitual: un sólido paramétrico con sus apoyos y cargas</translation></message>
<message><source>Design or check a column. Select a box or a cylinder first</source><translation>Dimensionar o comprobar un pilar. Seleccione antes un prisma o un cilindro</translation></message>
<message><source>Make a solid and an analysis from a job file</source><translation>Crea un sólido y un análisis desde un archivo de trabajo</translation></message>
<message><source>Export job</source><translation>Exportar trabajo</translation></message>
<message><source>Write the analysis as a job file</source><translation>Escribe el análisis como archivo de trabajo</translation></message>
<message><source>Concrete fck</source><translation>Hormigón fck</translation></message>
<message><source>Concrete f'c</source><translation>Hormigón f'c</translation></message>
<message><source>Steel fyk</source><translation>Acero fyk</translation></message>
<message><source>Steel fy</source><translation>Acero fy</translation></message>
<message><source>FreeCAD's Python lacks {names}. Install what is missing, then restart FreeCAD.</source><translation>El Python de FreeCAD no tiene {names}. Instale lo que falta y reinicie FreeCAD.</translation></message>
<message><source>On Debian or Ubuntu: {command}</source><translation>En Debian o Ubuntu: {command}</translation></message>
<message><source>Elsewhere, in a terminal: {command}</source><translation>En otros sistemas, en un terminal: {command}</translation></message>
<message><source>Each passes every check. Orthogonal models have bars along the part's axes and faces, diagonal ones at 45° too, and those of least steel have more members.</source><translation>Todos cumplen. Los modelos ortogonales llevan barras según los ejes y las caras de la pieza; los diagonales, también a 45°; y los de acero mínimo tienen más elementos.</translation></message>
<message><source>No model passes its checks. Design says why.</source><translation>Ningún modelo cumple. Dimensionar indica por qué.</translation></message>
<message><source>A plane part</source><translation>Una pieza plana</translation></message>
<message><source>A pile cap or a block</source><translation>Un encepado o un macizo</translation></message>
<message><source>Whole members, in space</source><translation>Elementos completos, en el espacio</translation></message>
<message><source>recommended</source><translation>recomendado</translation></message>
<message><source>Allowable soil pressure</source><translation>Presión admisible del terreno</translation></message>
<message><source>Design bearing resistance</source><translation>Resistencia de cálculo al hundimiento</translation></message>
<message><source>Friction on the base</source><translation>Rozamiento en la base</translation></message>
<message><source>The unit weight of the concrete. Zero leaves the self-weight out</source><translation>El peso específico del hormigón. Cero omite el peso propio</translation></message>
<message><source>The whole solid</source><translation>Todo el sólido</translation></message>
<message><source>A length along x</source><translation>Un tramo según x</translation></message>
<message><source>A length along y</source><translation>Un tramo según y</translation></message>
<message><source>Strut-and-tie analysis</source><translation>Análisis de bielas y tirantes</translation></message>
<message><source>Design it as</source><translation>Calcular como</translation></message>
<message><source>Plane</source><translation>Plano</translation></message>
<message><source>Code</source><translation>Norma</translation></message>
<message><source>National parameters</source><translation>Parámetros nacionales</translation></message>
<message><source>Exposure class</source><translation>Clase de exposición</translation></message>
<message><source>Self-weight</source><translation>Peso propio</translation></message>
<message><source>Rules for members</source><translation>Reglas de elementos</translation></message>
<message><source>Count the flanges</source><translation>Contar las alas</translation></message>
<message><source>Take</source><translation>Tomar</translation></message>
<message><source>On a base, not piles</source><translation>Sobre una base, sin pilotes</translation></message>
<message><source>Piles reach in by</source><translation>Entrega de los pilotes</translation></message>
<message><source>Tie beam</source><translation>Viga de atado</translation></message>
<message><source>On soil: a pad footing</source><translation>Sobre el terreno: zapata aislada</translation></message>
<message><source>As in the Annex property</source><translation>Como en la propiedad Annex</translation></message>
<message><source>None: the cover is as given</source><translation>Ninguna: el recubrimiento indicado</translation></message>
<message><source>As they are recognised</source><translation>Según se reconozcan</translation></message>
<message><source>No corbel, dapped end or deep wall</source><translation>Sin ménsula, apoyo a media madera ni viga de gran canto</translation></message>
<message><source>Corbel</source><translation>Ménsula</translation></message>
<message><source>Dapped end, to PN-02</source><translation>Apoyo a media madera, según PN-02</translation></message>
<message><source>Girder, compared with sections</source><translation>Viga, comparada con el cálculo por secciones</translation></message>
<message><source>It sets the minimum cover and the crack limit</source><translation>Fija el recubrimiento mínimo y el límite de fisura</translation></message>
<message><source>As in the Members property</source><translation>Como en la propiedad Members</translation></message>
<message><source>Its name, if one holds a single row of piles</source><translation>Su nombre, si hay una que ate una fila única de pilotes</translation></message>
<message><source>Corbel, to {code}</source><translation>Ménsula, según {code}</translation></message>
<message><source>Characteristic, with the code's factors</source><translation>Características, con los coeficientes de la norma</translation></message>
<message><source>Nominal, without factors</source><translation>Nominales, sin coeficientes</translation></message>
<message><source>Mean, a best estimate</source><translation>Medias, la mejor estimación</translation></message>
<message><source>More web steel along x</source><translation>Más armadura de alma según x</translation></message>
<message><source>More web steel along y</source><translation>Más armadura de alma según y</translation></message>
<message><source>Source</source><translation>Origen</translation></message>
<message><source>Count</source><translation>Uds.</translation></message>
<message><source>Anchored</source><translation>Anclada</translation></message>
<message><source>Rebar objects in the part ({count})</source><translation>Objetos Rebar de la pieza ({count})</translation></message>
<message><source>Diameter</source><translation>Diámetro</translation></message>
<message><source>Diameter ({unit})</source><translation>Diámetro ({unit})</translation></message>
<message><source>Strengths</source><translation>Resistencias</translation></message>
<message><source>Loss of section</source><translation>Pérdida de sección</translation></message>
<message><source>Plain bars, without ribs</source><translation>Barras lisas, sin corrugas</translation></message>
<message><source>The bars of the design</source><translation>Las barras del dimensionamiento</translation></message>
<message><source>Bars along the lines of a sketch, a wire or a layer of a DXF:</source><translation>Barras según las líneas de un croquis, una polilínea o una capa de un DXF:</translation></message>
<message><source>Bars on each line</source><translation>Barras en cada línea</translation></message>
<message><source>Their ends are fully anchored</source><translation>Sus extremos están totalmente anclados</translation></message>
<message><source>DXF file</source><translation>Archivo DXF</translation></message>
<message><source>Layer</source><translation>Capa</translation></message>
<message><source>Its bars and hoops are those that are given in the column's own panel.</source><translation>Sus barras y cercos son los indicados en el panel del propio pilar.</translation></message>
<message><source>The bars in the property Existing Bars count too.</source><translation>También cuentan las barras de la propiedad Existing Bars.</translation></message>
<message><source>Add selected</source><translation>Añadir la selección</translation></message>
<message><source>Remove</source><translation>Quitar</translation></message>
<message><source>Browse…</source><translation>Examinar…</translation></message>
<message><source>Add layer</source><translation>Añadir la capa</translation></message>
<message><source>Select a sketch, a wire or a Rebar object first.</source><translation>Seleccione antes un croquis, una polilínea o un objeto Rebar.</translation></message>
<message><source>Give a DXF file that has lines first.</source><translation>Indique antes un archivo DXF que tenga líneas.</translation></message>
<message><source>Find steel to add</source><translation>Buscar la armadura que falta</translation></message>
<message><source>The part is designed afresh under each code. Load factors differ only if the usual ones are chosen.</source><translation>La pieza se dimensiona de nuevo con cada norma. Los coeficientes de las acciones solo cambian si se eligen los habituales.</translation></message>
<message><source>From the buckling factor</source><translation>Según el coeficiente de pandeo</translation></message>
<message><source>Braced</source><translation>Intraslacional</translation></message>
<message><source>It sways</source><translation>Traslacional</translation></message>
<message><source>Buckling factor</source><translation>Coeficiente de pandeo</translation></message>
<message><source>Braced or sway</source><translation>Traslacionalidad</translation></message>
<message><source>Creep coefficient</source><translation>Coeficiente de fluencia</translation></message>
<message><source>Long-term share</source><translation>Fracción de larga duración</translation></message>
<message><source>Design forces in '{name}'. Compression is positive, and Mx bends it along x.</source><translation>Esfuerzos de cálculo en '{name}'. La compresión es positiva, y Mx lo flecta según x.</translation></message>
<message><source>N in service</source><translation>N en servicio</translation></message>
<message><source>{moment} at the head</source><translation>{moment} en la cabeza</translation></message>
<message><source>End moments of one sign stretch the same face.</source><translation>Los momentos extremos del mismo signo traccionan la misma cara.</translation></message>
<message><source>Layout of the hoops</source><translation>Disposición de los cercos</translation></message>
<message><source>Cross ties on x and z sides</source><translation>Horquillas en los lados x y z</translation></message>
<message><source>Diameter of the hoops</source><translation>Diámetro de los cercos</translation></message>
<message><source>Diameter of the bars</source><translation>Diámetro de las barras</translation></message>
<message><source>The other combinations are in its Column property.</source><translation>Las demás combinaciones están en su propiedad Column.</translation></message>
<message><source>Differs at the head</source><translation>Distinto en la cabeza</translation></message>
<message><source>Bars on x and z sides</source><translation>Barras en los lados x y z</translation></message>
<message><source>None: loads are design values</source><translation>Ninguna: cargas ya mayoradas</translation></message>
<message><source>The code's usual factors</source><translation>Coeficientes de la norma</translation></message>
<message><source>As in the table</source><translation>Según la tabla</translation></message>
<message><source>The usual ones, with the usual factors</source><translation>Las de la norma, con sus coeficientes</translation></message>
<message><source>Cases and combinations</source><translation>Hipótesis y combinaciones</translation></message>
<message><source>Type a case for each load. Its name gives its kind, unless you choose another.</source><translation>Escriba la hipótesis de cada carga. Su nombre da su tipo, salvo que elija otro.</translation></message>
<message><source>File</source><translation>Archivo</translation></message>
<message><source>In service</source><translation>En servicio</translation></message>
<message><source>The case '{case}' is in no combination, so it would not be designed for.</source><translation>La hipótesis '{case}' no está en ninguna combinación, así que no se tendría en cuenta.</translation></message>
<message><source>Read table</source><translation>Leer tabla</translation></message>
<message><source>Case</source><translation>Hipótesis</translation></message>
<message><source>self-weight</source><translation>peso propio</translation></message>
<message><source>Add</source><translation>Añadir</translation></message>
<message><source>load '{name}': it has no case, so the combinations cannot factor it.</source><translation>carga '{name}': no tiene hipótesis, así que las combinaciones no pueden mayorarla.</translation></message>
<message><source>Isostatics</source><translation>Isostáticas</translation></message>
<message><source>Principal stresses</source><translation>Tensiones principales</translation></message>
<message><source>On the grid: tension to {tension}, compression to {compression}.</source><translation>En la retícula: tracción hasta {tension}, compresión hasta {compression}.</translation></message>
<message><source>Combination</source><translation>Combinación</translation></message>
<message><source>Uncracked plane stress. Tension is red, compression blue.</source><translation>Tensión plana sin fisurar. Tracción en rojo, compresión en azul.</translation></message>
<message><source>Schedule: CSV and BVBS</source><translation>Cuadro: CSV y BVBS</translation></message>
<message><source>Report: HTML</source><translation>Informe: HTML</translation></message>
<message><source>Sheet and report: PDF</source><translation>Plano e informe: PDF</translation></message>
<message><source>The sheet, in {unit} at 1:1. Under the same name, also:</source><translation>El plano, en {unit} a escala 1:1. Con el mismo nombre, además:</translation></message>
<message><source>The sheet at 1:1, with the millimetre as its CAD unit. Under the same name, also:</source><translation>El plano a escala 1:1, con el milímetro como unidad de CAD. Con el mismo nombre, además:</translation></message>
<message><source>Language</source><translation>Idioma</translation></message>
<message><source>The part, materials, supports and loads, for the command line or another document.</source><translation>La pieza, los materiales, los apoyos y las cargas, para la línea de comandos u otro documento.</translation></message>
<message><source>Makes a new solid from a job file, and an analysis of it.</source><translation>Crea un sólido nuevo desde un archivo de trabajo, y su análisis.</translation></message>
<message><source>'{path}' exists. Press OK again to replace it.</source><translation>'{path}' ya existe. Pulse Aceptar otra vez para sustituirlo.</translation></message>
<message><source>Wrote '{path}'.</source><translation>Se ha escrito '{path}'.</translation></message>
<message><source>The files are metric, as the analysis is. For US units, change its bars, or its sheet's notation.</source><translation>Los archivos son métricos, como el análisis. Para unidades de EE. UU., cambie sus barras o la notación de su plano.</translation></message>
<message><source>Press OK again to import it so.</source><translation>Pulse Aceptar otra vez para importarlo así.</translation></message>
<message><source>As it is recognised</source><translation>Tal como se reconoce</translation></message>
<message><source>Beam</source><translation>Viga</translation></message>
<message><source>Wall</source><translation>Muro</translation></message>
<message><source>Joint</source><translation>Nudo</translation></message>
<message><source>Each member is checked by its code's rules for that kind. A joint is left to the truss.</source><translation>Cada elemento se comprueba con las reglas de su norma para ese tipo. Un nudo se deja a la celosía.</translation></message>
<message><source>Kind</source><translation>Tipo</translation></message>
<message><source>Unbraced length</source><translation>Longitud sin arriostrar</translation></message>
<message><source>Effective length</source><translation>Longitud de pandeo</translation></message>
<message><source>The unbraced length is between the places where it is held out of its plane. The effective length is a column's, in its plane. Zero takes them from the shape and the supports.</source><translation>La longitud sin arriostrar es la que media entre los puntos que lo sujetan fuera de su plano. La de pandeo es la de un pilar, en su plano. Con cero se deducen de la forma y los apoyos.</translation></message>
<message><source>Click the face where it acts, or type its place.</source><translation>Haga clic en la cara donde actúa, o escriba su posición.</translation></message>
<message><source>Cut: the member goes on</source><translation>Corte: el elemento continúa</translation></message>
<message><source>Fixed in {axes}</source><translation>Fijo en {axes}</translation></message>
<message><source>Place</source><translation>Posición</translation></message>
<message><source>Length</source><translation>Longitud</translation></message>
<message><source>Width</source><translation>Ancho</translation></message>
<message><source>Force</source><translation>Fuerza</translation></message>
<message><source>Moment</source><translation>Momento</translation></message>
<message><source>Downwards is negative. Give design values, unless the analysis has combinations.</source><translation>Hacia abajo es negativo. Dé valores de cálculo, salvo que el análisis tenga combinaciones.</translation></message>
<message><source>On {member}.</source><translation>Sobre {member}.</translation></message>
<message><source>Those of the block</source><translation>Los del macizo</translation></message>
<message><source>Those of the world</source><translation>Los globales</translation></message>
<message><source>Click each pile, or its face under the cap. Or type their places, or read them from a table.</source><translation>Haga clic en cada pilote, o en su cara bajo el encepado. O escriba sus posiciones, o léalas de una tabla.</translation></message>
<message><source>Click the column or the plate, or its face on the block. Or type its place.</source><translation>Haga clic en el pilar o la placa, o en su cara sobre el macizo. O escriba su posición.</translation></message>
<message><source>Side y</source><translation>Lado y</translation></message>
<message><source>Size is the diameter, or the side along x. Leave the other side empty if it is round.</source><translation>El tamaño es el diámetro, o el lado según x. Deje vacío el otro lado si es circular.</translation></message>
<message><source>Table of positions</source><translation>Tabla de posiciones</translation></message>
<message><source>Its axes</source><translation>Sus ejes</translation></message>
<message><source>Column or plate</source><translation>Pilar o placa</translation></message>
<message><source>A bearing plate, without starters</source><translation>Placa de apoyo, sin esperas</translation></message>
<message><source>Forces at the top face, by case. N is positive in compression; moments turn about the axes.</source><translation>Esfuerzos en la cara superior, por hipótesis. N es positivo en compresión; los momentos giran alrededor de los ejes.</translation></message>
<message><source>Starters</source><translation>Esperas</translation></message>
<message><source>On x and y sides, or all round</source><translation>En los lados x e y, o en total</translation></message>
<message><source>'{name}': its size must be greater than zero.</source><translation>'{name}': su tamaño debe ser mayor que cero.</translation></message>
<message><source>CSV with the headings name, x, y and diameter</source><translation>CSV con los encabezados nombre, x, y y diámetro</translation></message>
<message><source>Pick a column that stands on the block in one place.</source><translation>Elija un pilar que se apoye en el macizo en un solo lugar.</translation></message>
<message><source>Each case needs a name of its own.</source><translation>Cada hipótesis necesita un nombre propio.</translation></message>
<message><source>Click the solid on or near the edge where it acts, or click a plate that touches the solid.</source><translation>Haga clic en el sólido, en el borde donde actúa o cerca, o en una placa que toque el sólido.</translation></message>
<message><source>Middle</source><translation>Centro</translation></message>
<message><source>Right or upper end</source><translation>Extremo dcho. o superior</translation></message>
<message><source>What is picked</source><translation>Lo seleccionado</translation></message>
<message><source>The cut at the start</source><translation>El corte inicial</translation></message>
<message><source>The cut at the end</source><translation>El corte final</translation></message>
<message><source>On</source><translation>En</translation></message>
<message><source>Whole face</source><translation>Toda la cara</translation></message>
<message><source>Measured from</source><translation>Medido desde</translation></message>
<message><source>Centre at</source><translation>Centro en</translation></message>
<message><source>On the cut: {length} long, centred on x = {x}, y = {y}.</source><translation>En el corte: longitud {length}, con centro en x = {x}, y = {y}.</translation></message>
<message><source>That edge is {distance} from where you clicked.</source><translation>Ese borde está a {distance} de donde hizo clic.</translation></message>
<message><source>Under '{plate}': {length} long, centred on x = {x}, y = {y}.</source><translation>Bajo '{plate}': longitud {length}, con centro en x = {x}, y = {y}.</translation></message>
<message><source>On {face}: {length} long, centred on x = {x}, y = {y}.</source><translation>En {face}: longitud {length}, con centro en x = {x}, y = {y}.</translation></message>
<message><source>Nothing is picked.</source><translation>No hay nada seleccionado.</translation></message>
<message><source>Stopped. This is the best design so far. OK keeps it, and Cancel leaves the document as it was.</source><translation>Detenido. Este es el mejor dimensionamiento hasta ahora. Aceptar lo conserva, y Cancelar deja el documento como estaba.</translation></message>
<message><source>Push to failure</source><translation>Llevar a rotura</translation></message>
<message><source>Results</source><translation>Resultados</translation></message>
<message><source>Stop looking</source><translation>Detener la búsqueda</translation></message>
<message><source>Strut-and-tie model</source><translation>Modelo de bielas y tirantes</translation></message>
<message><source>Rules</source><translation>Reglas</translation></message>
<message><source>Forces</source><translation>Esfuerzos</translation></message>
<message><source>Project</source><translation>Proyecto</translation></message>
<message><source>Revision</source><translation>Revisión</translation></message>
<message><source>Date</source><translation>Fecha</translation></message>
<message><source>Drawn</source><translation>Dibujado</translation></message>
<message><source>As the bar sizes</source><translation>Como los diámetros</translation></message>
<message><source>Millimetres</source><translation>Milímetros</translation></message>
<message><source>Feet and inches</source><translation>Pies y pulgadas</translation></message>
<message><source>Makes a TechDraw page and a spreadsheet. Exported sheets take these settings too.</source><translation>Crea una página de TechDraw y una hoja de cálculo. Los planos exportados también toman estos ajustes.</translation></message>
<message><source>Paper</source><translation>Papel</translation></message>
<message><source>Scale</source><translation>Escala</translation></message>
<message><source>Notation</source><translation>Notación</translation></message>
<message><source>Node</source><translation>Nudo</translation></message>
<message><source>A pile takes the lowest node over it, and a column the highest ones under it.</source><translation>Un pilote toma el nudo más bajo sobre él, y un pilar los más altos bajo él.</translation></message>
<message><source>Add node</source><translation>Añadir nudo</translation></message>
<message><source>Remove node</source><translation>Quitar nudo</translation></message>
<message><source>Add member</source><translation>Añadir barra</translation></message>
<message><source>Remove member</source><translation>Quitar barra</translation></message>
<message><source>Discard and generate</source><translation>Descartar y generar</translation></message>
<message><source>There must be nodes, and each needs a name of its own.</source><translation>Debe haber nudos, y cada uno necesita un nombre propio.</translation></message>
<message><source>Fixed in y</source><translation>Fijo en y</translation></message>
<message><source>Fixed in x</source><translation>Fijo en x</translation></message>
<message><source>Fixed in x and y</source><translation>Fijo en x e y</translation></message>
<message><source>Cut</source><translation>Corte</translation></message>
<message><source>Point</source><translation>Puntual</translation></message>
<message><source>Line</source><translation>Lineal</translation></message>
<message><source>Such as G or Q</source><translation>Como G o Q</translation></message>
<message><source>Such as D or L</source><translation>Por ejemplo D o L</translation></message>
<message><source>Anchored: it can pull</source><translation>Anclado: puede traccionar</translation></message>
<message><source>Spring stiffness</source><translation>Rigidez del muelle</translation></message>
<message><source>Subgrade modulus</source><translation>Módulo de balasto</translation></message>
<message><source>Settlement</source><translation>Asiento</translation></message>
<message><source>Its case</source><translation>Su hipótesis</translation></message>
<message><source>It varies along its line</source><translation>Varía a lo largo de su línea</translation></message>
<message><source>Depth inside the face</source><translation>Profundidad desde la cara</translation></message>
<message><source>Zero: it is rigid</source><translation>Cero: es rígido</translation></message>
<message><source>Modulus of subgrade reaction. Zero: a plate, not soil</source><translation>Módulo de balasto. Cero: una placa, no terreno</translation></message>
<message><source>Force x</source><translation>Fuerza x</translation></message>
<message><source>Force y</source><translation>Fuerza y</translation></message>
<message><source>Load x</source><translation>Carga x</translation></message>
<message><source>Load y</source><translation>Carga y</translation></message>
<message><source>Anticlockwise, with x to the right and y up</source><translation>Antihorario, con x a la derecha e y hacia arriba</translation></message>
<message><source>The values above are then those at its left or lower end</source><translation>Los valores anteriores son entonces los de su extremo izquierdo o inferior</translation></message>
<message><source>Load x at the other end</source><translation>Carga x en el otro extremo</translation></message>
<message><source>Load y at the other end</source><translation>Carga y en el otro extremo</translation></message>
<message><source>From the picked face, to a floor or a beam that frames in</source><translation>Desde la cara elegida hasta el forjado o la viga que acomete</translation></message>
<message><source>The depth inside the face cannot be negative.</source><translation>La profundidad desde la cara no puede ser negativa.</translation></message>
<message><source>Export DXF…</source><translation>Exportar DXF…</translation></message>
<message><source>Truss with forces</source><translation>Celosía con esfuerzos</translation></message>
<message><source>Struts and nodal zones</source><translation>Bielas y zonas nodales</translation></message>
<message><source>Show</source><translation>Mostrar</translation></message>
<message><source>Envelope</source><translation>Envolvente</translation></message>
<message><source>Colour by ratio</source><translation>Color según ratio</translation></message>
<message><source>Stress field</source><translation>Campo de tensiones</translation></message>
<message><source>Metric sizes</source><translation>Diámetros métricos</translation></message>
<message><source>US sizes</source><translation>Diámetros de EE. UU.</translation></message>
<message><source>Plate length</source><translation>Largo de placa</translation></message>
<message><source>For new analyses, supports and loads. Units and language follow FreeCAD's own settings.</source><translation>Para análisis, apoyos y cargas nuevos. Las unidades y el idioma son los de FreeCAD.</translation></message>
<message><source>Metric and US units each keep their own defaults.</source><translation>Las unidades métricas y las de EE. UU. conservan cada una sus valores por defecto.</translation></message>
<message><source>As FreeCAD</source><translation>Como FreeCAD</translation></message>
<message><source>Language of drawings</source><translation>Idioma de los planos</translation></message>
<message><source>{sizes}. Each new analysis takes its own copy of these.</source><translation>{sizes}. Cada análisis nuevo toma su propia copia de estos criterios.</translation></message>
<message><source>Defaults</source><translation>Valores por defecto</translation></message>
<message><source>OUT OF DATE</source><translation>DESACTUALIZADO</translation></message>
<message><source>{factor} × the loads</source><translation>{factor} × las cargas</translation></message>
<message><source>'{feature}' is not the last feature of '{solid}'. Show the last one, and pick on it.</source><translation>'{feature}' no es la última operación de '{solid}'. Muestre la última y seleccione en ella.</translation></message>
<message><source>The part's x points along {x}, and its y (up) along {y}.</source><translation>El eje x de la pieza apunta a {x}, y su eje y (arriba), a {y}.</translation></message>
<message><source>The block's x points along {x}, its y along {y}, and its z (up) along {z}.</source><translation>La x del macizo apunta según {x}, su y según {y} y su z (arriba) según {z}.</translation></message>
<message><source>The part's x points along {x}, its y (up) along {y}, and its z along {z}.</source><translation>La x de la pieza apunta según {x}, su y (arriba) según {y}, y su z según {z}.</translation></message>
<message><source>Thickness: {thickness}.</source><translation>Espesor: {thickness}.</translation></message>
<message><source>Sizes are in {unit}.</source><translation>Las dimensiones están en {unit}.</translation></message>
<message><source>Openings: {count}.</source><translation>Huecos: {count}.</translation></message>
<message><source>Up to {thickness} thick in places, which counts as stiffness and weight, and as strength only if you say so.</source><translation>Hasta {thickness} de espesor en algunas zonas, que cuenta como rigidez y peso, y como resistencia solo si usted lo indica.</translation></message>
<message><source>It is taken as the prism within it, with its whole weight. The bars stay inside that.</source><translation>Se toma el prisma que contiene, con todo su peso. Las barras quedan dentro de él.</translation></message>
<message><source>Chamfers or fillets of {size} narrow the bearings.</source><translation>Los chaflanes o redondeos de {size} estrechan los apoyos.</translation></message>
<message><source>Angle of the struts (°)</source><translation>Ángulo de las bielas (°)</translation></message>
<message><source>From the face to the load</source><translation>De la cara a la carga</translation></message>
<message><source>Depth of the beam</source><translation>Canto de la viga</translation></message>
<message><source>Length of the bearings</source><translation>Longitud de los apoyos</translation></message>
<message><source>Depth of the column</source><translation>Canto del pilar</translation></message>
<message><source>Side of the column</source><translation>Lado del pilar</translation></message>
<message><source>Dead load</source><translation>Carga permanente</translation></message>
<message><source>Factor on the dead load</source><translation>Coeficiente de la carga permanente</translation></message>
<message><source>Depth of the deck</source><translation>Canto del tablero</translation></message>
<message><source>Width of the deck</source><translation>Ancho del tablero</translation></message>
<message><source>Whole depth</source><translation>Canto total</translation></message>
<message><source>From the edge to the load</source><translation>Del borde a la carga</translation></message>
<message><source>Kind of hangers</source><translation>Tipo de suspensión</translation></message>
<message><source>Whole height</source><translation>Altura total</translation></message>
<message><source>Imposed load</source><translation>Sobrecarga</translation></message>
<message><source>Jacking force</source><translation>Fuerza de tesado</translation></message>
<message><source>Lane load</source><translation>Sobrecarga de carril</translation></message>
<message><source>Depth of the ledge or flange</source><translation>Canto del talón o del ala</translation></message>
<message><source>Line load</source><translation>Carga lineal</translation></message>
<message><source>Top of the lower corbels</source><translation>Cota de las ménsulas inferiores</translation></message>
<message><source>Moment about x</source><translation>Momento alrededor de x</translation></message>
<message><source>Moment about y</source><translation>Momento alrededor de y</translation></message>
<message><source>Depth of the nib</source><translation>Canto del saliente</translation></message>
<message><source>Height of the notch</source><translation>Altura de la entalladura</translation></message>
<message><source>Side of the opening</source><translation>Lado del hueco</translation></message>
<message><source>Length of the overhang</source><translation>Longitud del voladizo</translation></message>
<message><source>Permanent load</source><translation>Carga permanente</translation></message>
<message><source>Diameter of the piles</source><translation>Diámetro de los pilotes</translation></message>
<message><source>Between the piles</source><translation>Entre los pilotes</translation></message>
<message><source>From the face to the tip</source><translation>De la cara a la punta</translation></message>
<message><source>Pull towards the tip</source><translation>Tracción hacia la punta</translation></message>
<message><source>Shallow depth</source><translation>Canto menor</translation></message>
<message><source>Between the tendons</source><translation>Entre los tendones</translation></message>
<message><source>Span between bearings</source><translation>Luz entre apoyos</translation></message>
<message><source>Load at midspan</source><translation>Carga en el centro del vano</translation></message>
<message><source>Storey height</source><translation>Altura de planta</translation></message>
<message><source>Wearing surface</source><translation>Pavimento</translation></message>
<message><source>Thickness</source><translation>Espesor</translation></message>
<message><source>Target ratio of the ties</source><translation>Aprovechamiento máximo de los tirantes</translation></message>
<message><source>Depth at the tip</source><translation>Canto en la punta</translation></message>
<message><source>Top of the upper corbel</source><translation>Cota de la ménsula superior</translation></message>
<message><source>Weight of the vehicle</source><translation>Peso del vehículo</translation></message>
<message><source>Width of the web</source><translation>Ancho del alma</translation></message>
<message><source>One hoop</source><translation>Un cerco</translation></message>
<message><source>Hoop and cross ties</source><translation>Cerco y horquillas</translation></message>
<message><source>Hoop and diamond</source><translation>Cerco y rombo</translation></message>
<message><source>Hoop and octagon</source><translation>Cerco y octógono</translation></message>
<message><source>Hoop and welded mesh</source><translation>Cerco y malla soldada</translation></message>
<message><source>Circular hoops</source><translation>Cercos circulares</translation></message>
<message><source>One spiral</source><translation>Una hélice</translation></message>
<message><source>Generated model</source><translation>Modelo generado</translation></message>
<message><source>Textbook truss</source><translation>Celosía clásica</translation></message>
<message><source>Upright hangers</source><translation>Suspensión vertical</translation></message>
<message><source>Both kinds</source><translation>Ambos tipos</translation></message>
<message><source>'{text}' can be read in two ways. Leave out the thousands separator.</source><translation>'{text}' admite dos lecturas. Omita el separador de miles.</translation></message>
<message><source>'{text}' is not a value such as {example}.</source><translation>'{text}' no es un valor como {example}.</translation></message>
<message><source>Struts and nodal zones at the widths that they are checked on</source><translation>Bielas y zonas nodales con los anchos con que se comprueban</translation></message>
<message><source>From blue to yellow, and red from 1. Otherwise struts are blue and ties red</source><translation>De azul a amarillo, y rojo desde 1. Si no, bielas en azul y tirantes en rojo</translation></message>
<message><source>The one that is shown. Empty: the envelope</source><translation>La que se muestra. Vacío: la envolvente</translation></message>
<message><source>In place of the truss: ultimate, service, cracks or deflected</source><translation>En lugar de la celosía: ultimate, service, cracks o deflected</translation></message>
<message><source>Select a combination in the table first.</source><translation>Seleccione antes una combinación en la tabla.</translation></message>
<message><source>Combination {number} needs a name of its own.</source><translation>La combinación {number} necesita un nombre propio.</translation></message>
<message><source>Combination '{name}': {cause}</source><translation>Combinación '{name}': {cause}</translation></message>
<message><source>Give a file name.</source><translation>Indique un nombre de archivo.</translation></message>
<message><source>Set by the expression '{expression}'</source><translation>Fijado por la expresión '{expression}'</translation></message>
<message><source>Taken as</source><translation>Se toma como</translation></message>
<message><source>Acts</source><translation>Actúa</translation></message>
<message><source>One at a time</source><translation>De una en una</translation></message>
<message><source>Free all</source><translation>Liberar todos</translation></message>
<message><source>Unlock all</source><translation>Desbloquear todos</translation></message>
<message><source>Member</source><translation>Elemento</translation></message>
<message><source>Force ({unit})</source><translation>Axil ({unit})</translation></message>
<message><source>Length ({unit})</source><translation>Longitud ({unit})</translation></message>
<message><source>Nodes</source><translation>Nudos</translation></message>
<message><source>Least strain energy</source><translation>Mínima energía elástica</translation></message>
<message><source>Least steel</source><translation>Acero mínimo</translation></message>
<message><source>As generated</source><translation>Como se generó</translation></message>
<message><source>No diagonal ties</source><translation>Sin tirantes diagonales</translation></message>
<message><source>By what crosses it</source><translation>Según lo que la cruza</translation></message>
<message><source>Uncracked</source><translation>Sin fisurar</translation></message>
<message><source>Cracked along its axis</source><translation>Fisurada según su eje</translation></message>
<message><source>Across cracks</source><translation>A través de fisuras</translation></message>
<message><source>Across wide cracks</source><translation>A través de fisuras anchas</translation></message>
<message><source>Struts are dashed, ties solid. Forces are in {unit}, and tension is positive.</source><translation>Las bielas van a trazos y los tirantes en línea continua. Las fuerzas están en {unit}, y la tracción es positiva.</translation></message>
<message><source>In the view, members with the same force are labelled once.</source><translation>En la vista, las barras con igual esfuerzo se rotulan una sola vez.</translation></message>
<message><source>Locked ties: {count}. New models are generated around them.</source><translation>Tirantes bloqueados: {count}. Los nuevos modelos los respetan.</translation></message>
<message><source>This is your sketched model. Fixed forces: {count}.</source><translation>Este es su modelo dibujado. Esfuerzos fijados: {count}.</translation></message>
<message><source>If redundant</source><translation>Si es hiperestático</translation></message>
<message><source>In combination</source><translation>En combinación</translation></message>
<message><source>Set class of selected strut</source><translation>Fijar la clase de la biela seleccionada</translation></message>
<message><source>Lock selected tie</source><translation>Bloquear el tirante</translation></message>
<message><source>Fix in selected member</source><translation>Fijar en el elemento</translation></message>
<message><source>Share forces</source><translation>Repartir esfuerzos</translation></message>
<message><source>Select a member in the table first.</source><translation>Seleccione antes un elemento en la tabla.</translation></message>
<message><source>All checks</source><translation>Todas</translation></message>
<message><source>Failed</source><translation>No cumplen</translation></message>
<message><source>Strength</source><translation>Resistencia</translation></message>
<message><source>Detailing</source><translation>Disposición</translation></message>
<message><source>Not checked ({count})</source><translation>No comprobado ({count})</translation></message>
<message><source>Search</source><translation>Buscar</translation></message>
<message><source>Select a check to see its formula and its place.</source><translation>Seleccione una comprobación para ver su fórmula y su posición.</translation></message>
<message><source>It has no service combinations, and has not been pushed to failure.</source><translation>No tiene combinaciones de servicio, y no se ha llevado a rotura.</translation></message>
<message><source>Row {row}, {column}: {cause}</source><translation>Fila {row}, {column}: {cause}</translation></message>
<message><source>Row {row}, {column}: it is empty.</source><translation>Fila {row}, {column}: está vacía.</translation></message>
<message><source>Strut and Tie</source><translation>Bielas y tirantes</translation></message>
<message><source>Strut-and-tie design of concrete parts</source><translation>Dimensionado de piezas de hormigón por bielas y tirantes</translation></message>
<message><source>main</source><translation>principal</translation></message>
<message><source>starter</source><translation>espera</translation></message>
<message><source>straight</source><translation>recta</translation></message>
<message><source>anchored</source><translation>anclado</translation></message>
<message><source>hook</source><translation>patilla</translation></message>
<message><source>loop</source><translation>lazo</translation></message>
<message><source>lap</source><translation>solapo</translation></message>
<message><source>plate</source><translation>placa</translation></message>
<message><source>weld</source><translation>soldadura</translation></message>
<message><source>cut</source><translation>corte</translation></message>
<message><source>head</source><translation>cabeza</translation></message>
<message><source>coupler</source><translation>manguito</translation></message>
<message><source>This design is from an earlier release, and has no groups. Run Design again.</source><translation>Este dimensionado es de una versión anterior, y no tiene grupos. Vuelva a ejecutar Dimensionar.</translation></message>
<message><source>There is no group '{name}'. The groups are '{names}'.</source><translation>No existe el grupo '{name}'. Los grupos son '{names}'.</translation></message>
<message><source>Give the new group a name.</source><translation>Dé un nombre al nuevo grupo.</translation></message>
<message><source>There is a group '{name}' already. Choose another name.</source><translation>Ya existe un grupo '{name}'. Elija otro nombre.</translation></message>
<message><source>bottom bars</source><translation>barras inferiores</translation></message>
<message><source>top bars</source><translation>barras superiores</translation></message>
<message><source>left bars</source><translation>barras izquierdas</translation></message>
<message><source>right bars</source><translation>barras derechas</translation></message>
<message><source>edge bars</source><translation>barras de borde</translation></message>
<message><source>trimming bars</source><translation>refuerzo de huecos</translation></message>
<message><source>band</source><translation>banda</translation></message>
<message><source>top band</source><translation>banda superior</translation></message>
<message><source>starters</source><translation>esperas</translation></message>
<message><source>main bars</source><translation>barras principales</translation></message>
<message><source>corner bars</source><translation>barras de esquina</translation></message>
<message><source>diagonal bars</source><translation>barras diagonales</translation></message>
<message><source>column ties</source><translation>cercos del pilar</translation></message>
<message><source>joint ties</source><translation>cercos del nudo</translation></message>
<message><source>level links</source><translation>cercos horizontales</translation></message>
<message><source>upright links</source><translation>cercos verticales</translation></message>
<message><source>shear links</source><translation>cercos de cortante</translation></message>
<message><source>hangers</source><translation>armadura de cuelgue</translation></message>
<message><source>level mesh</source><translation>malla horizontal</translation></message>
<message><source>upright mesh</source><translation>malla vertical</translation></message>
<message><source>U-bars at the bottom bars</source><translation>barras en U junto a las barras inferiores</translation></message>
<message><source>U-bars under bearings</source><translation>barras en U bajo los apoyos</translation></message>
<message><source>flange links</source><translation>cercos del ala</translation></message>
<message><source>flange bars</source><translation>barras del ala</translation></message>
<message><source>hoops</source><translation>cercos</translation></message>
<message><source>strut bars</source><translation>barras de biela</translation></message>
<message><source>main loops</source><translation>lazos principales</translation></message>
<message><source>framing bars</source><translation>barras de montaje</translation></message>
<message><source>ledge links</source><translation>cercos del talón</translation></message>
<message><source>ledge bars</source><translation>barras del talón</translation></message>
<message><source>links at a hole</source><translation>cercos en un hueco</translation></message>
<message><source>all</source><translation>todas</translation></message>
<message><source>at stressing</source><translation>al tesar</translation></message>
<message><source>column '{name}'</source><translation>pilar '{name}'</translation></message>
<message><source>pile '{name}'</source><translation>pilote '{name}'</translation></message>
<message><source>a chord along a face</source><translation>un cordón junto a una cara</translation></message>
<message><source>it is a tie in another combination</source><translation>es un tirante en otra combinación</translation></message>
<message><source>it crosses the cracks of a tie</source><translation>cruza las fisuras de un tirante</translation></message>
<message><source>it gathers a spread load</source><translation>recoge una carga repartida</translation></message>
<message><source>it is free to spread, so cracked along its axis</source><translation>puede ensancharse, y por eso se fisura según su eje</translation></message>
<message><source>its class is set by the engineer</source><translation>su clase la fija el ingeniero</translation></message>
<message><source>prism</source><translation>prisma</translation></message>
<message><source>fan</source><translation>abanico</translation></message>
<message><source>bottle</source><translation>botella</translation></message>
<message><source>node {name}</source><translation>nudo {name}</translation></message>
<message><source>strut {name}</source><translation>biela {name}</translation></message>
<message><source>tie {name}</source><translation>tirante {name}</translation></message>
<message><source>load {name}</source><translation>carga {name}</translation></message>
<message><source>support {name}</source><translation>apoyo {name}</translation></message>
<message><source>tendon {name}</source><translation>tendón {name}</translation></message>
<message><source>pile {name}</source><translation>pilote {name}</translation></message>
<message><source>column {name}</source><translation>pilar {name}</translation></message>
<message><source>base {name}</source><translation>base {name}</translation></message>
<message><source>beam {name}</source><translation>viga {name}</translation></message>
<message><source>wall {name}</source><translation>muro {name}</translation></message>
<message><source>nib {name}</source><translation>saliente {name}</translation></message>
<message><source>joint {name}</source><translation>nudo de pórtico {name}</translation></message>
<message><source>corbel {name}</source><translation>ménsula {name}</translation></message>
<message><source>dapped end {name}</source><translation>apoyo a media madera {name}</translation></message>
<message><source>ledge {name}</source><translation>talón {name}</translation></message>
<message><source>hole {name}</source><translation>hueco {name}</translation></message>
<message><source>mark {name}</source><translation>marca {name}</translation></message>
<message><source>group '{name}'</source><translation>grupo '{name}'</translation></message>
<message><source>detailing.ties[{name}]</source><translation>detailing.ties[{name}]</translation></message>
<message><source>struts[{name}]</source><translation>struts[{name}]</translation></message>
<message><source>part</source><translation>pieza</translation></message>
<message><source>truss</source><translation>celosía</translation></message>
<message><source>cage</source><translation>ferralla</translation></message>
<message><source>cap</source><translation>encepado</translation></message>
<message><source>footing</source><translation>zapata</translation></message>
<message><source>deep wall</source><translation>viga de gran canto</translation></message>
<message><source>horizontal mesh</source><translation>malla horizontal</translation></message>
<message><source>vertical mesh</source><translation>malla vertical</translation></message>
<message><source>Lengths are in mm.</source><translation>Las longitudes están en mm.</translation></message>
<message><source>Give each length its unit, as in '1.5 in'.</source><translation>Indique la unidad de cada longitud, como en '1.5 in'.</translation></message>
<message><source>concrete.aggregate: {size:g} is outside {minimum:g} to {maximum:g}.</source><translation>concrete.aggregate: {size:g} está fuera de {minimum:g} a {maximum:g}.</translation></message>
<message><source>{where}: it encloses no area. Give three points or more that are not in line.</source><translation>{where}: no encierra ningún área. Dé tres o más puntos no alineados.</translation></message>
<message><source>{where}: it crosses or touches itself. List the points in order round the edge.</source><translation>{where}: se cruza o se toca a sí mismo. Dé los puntos en orden a lo largo del borde.</translation></message>
<message><source>{field}.outline: it is {length:.0f} long, and the limit is {limit:.0f}. Lengths are in mm.</source><translation>{field}.outline: mide {length:.0f}, y el límite es {limit:.0f}. Las longitudes van en mm.</translation></message>
<message><source>part.chamfer: it must be at most {limit:g}, and a quarter of the thickness.</source><translation>part.chamfer: no debe superar {limit:g} ni un cuarto del espesor.</translation></message>
<message><source>cover: {cover:g} is less than any code allows. {hint}</source><translation>cover: {cover:g} es menos de lo que admite cualquier norma. {hint}</translation></message>
<message><source>part.thickness: {thickness:g} leaves no room for bars between two covers of {cover:g}. {hint}</source><translation>part.thickness: {thickness:g} no deja sitio para barras entre dos recubrimientos de {cover:g}. {hint}</translation></message>
<message><source>{field}.outline: it leaves no room for bars inside a cover of {cover:g}. Lengths are in mm.</source><translation>{field}.outline: no deja sitio para barras dentro de un recubrimiento de {cover:g}. Las longitudes van en mm.</translation></message>
<message><source>{where}: it would press with {pressure:.0f}. Forces are in kN, and line loads in kN/m.</source><translation>{where}: presionaría con {pressure:.0f}. Las fuerzas van en kN, y las cargas lineales en kN/m.</translation></message>
<message><source>{where}: it has no case, so the combinations cannot factor it.</source><translation>{where}: no tiene hipótesis, así que las combinaciones no pueden mayorarla.</translation></message>
<message><source>{where}: its case '{case}' is in no combination, so it would not be designed for.</source><translation>{where}: su hipótesis '{case}' no está en ninguna combinación, así que no se tendría en cuenta.</translation></message>
<message><source>truss.members: there are none.</source><translation>truss.members: no hay ninguno.</translation></message>
<message><source>{where}: there is no member {member}.</source><translation>{where}: no existe la barra {member}.</translation></message>
<message><source>{where}: node '{node}' is listed twice.</source><translation>{where}: el nudo '{node}' figura dos veces.</translation></message>
<message><source>{field}: it is less than {limit:g} across. Lengths are in mm.</source><translation>{field}: mide menos de {limit:g}. Las longitudes van en mm.</translation></message>
<message><source>{where}: it is not wholly inside the outline. Draw a notch in the outline.</source><translation>{where}: no está por completo dentro del contorno. Dibuje una entalladura en el contorno.</translation></message>
<message><source>{where}: it touches {other}. Draw the two as one hole.</source><translation>{where}: toca a {other}. Dibuje los dos como un solo hueco.</translation></message>
<message><source>{where}: it must lie on the part, with its holes inside it.</source><translation>{where}: debe estar sobre la pieza, con sus huecos dentro.</translation></message>
<message><source>{where}.thickness: it is less than part.thickness, which must be the least.</source><translation>{where}.thickness: es menor que part.thickness, que debe ser el espesor mínimo.</translation></message>
<message><source>case '{name}': it is a tendon's, so it always acts.</source><translation>hipótesis '{name}': es la de un tendón, así que actúa siempre.</translation></message>
<message><source>case '{name}': a permanent case always acts, so it cannot exclude another.</source><translation>hipótesis '{name}': una hipótesis permanente actúa siempre, así que no puede excluir a otra.</translation></message>
<message><source>case '{name}': it holds the self-weight, which is permanent. Give that another case.</source><translation>hipótesis '{name}': contiene el peso propio, que es permanente. Dele otra hipótesis.</translation></message>
<message><source>truss.members: {member} has no length.</source><translation>truss.members: {member} no tiene longitud.</translation></message>
<message><source>truss.members: {member} is listed twice.</source><translation>truss.members: {member} aparece dos veces.</translation></message>
<message><source>truss.members: {member} leaves the concrete.</source><translation>truss.members: {member} se sale del hormigón.</translation></message>
<message><source>truss.nodes: no member meets node '{node}'.</source><translation>truss.nodes: ningún elemento llega al nudo '{node}'.</translation></message>
<message><source>{where}: it names nodes, but the job has no truss.</source><translation>{where}: nombra nudos, pero el trabajo no tiene celosía.</translation></message>
<message><source>{where}: node '{node}' is not in truss.nodes.</source><translation>{where}: el nudo '{node}' no está en truss.nodes.</translation></message>
<message><source>{where}: no load has the case '{case}'.</source><translation>{where}: ninguna carga tiene la hipótesis '{case}'.</translation></message>
<message><source>truss.members: {member} names node '{node}', which is not in truss.nodes.</source><translation>truss.members: {member} nombra el nudo '{node}', que no está en truss.nodes.</translation></message>
<message><source>truss.fixed: say in which combination {member} has its force.</source><translation>truss.fixed: indique en qué combinación tiene {member} su esfuerzo.</translation></message>
<message><source>truss.fixed: there is no combination '{name}'.</source><translation>truss.fixed: no existe la combinación '{name}'.</translation></message>
<message><source>Test / predicted</source><translation>Ensayo / predicción</translation></message>
<message><source>Test = predicted</source><translation>Ensayo = predicción</translation></message>
<message><source>Tests</source><translation>Ensayos</translation></message>
<message><source>B{layer}</source><translation>I{layer}</translation></message>
<message><source>T{layer}</source><translation>S{layer}</translation></message>
<message><source>L{layer}</source><translation>IZ{layer}</translation></message>
<message><source>R{layer}</source><translation>DE{layer}</translation></message>
<message><source>EF</source><translation>AC</translation></message>
<message><source>NF</source><translation>CF</translation></message>
<message><source>FF</source><translation>CP</translation></message>
<message><source>diagonal</source><translation>diagonal</translation></message>
<message><source>in the flange</source><translation>en el ala</translation></message>
<message><source>in sets of {count}</source><translation>en juegos de {count}</translation></message>
<message><source>{path}: cannot be written: it is a folder.</source><translation>{path}: no se puede escribir: es una carpeta.</translation></message>
<message><source>{path}: cannot be written: it is a file, not a folder.</source><translation>{path}: no se puede escribir: es un archivo, no una carpeta.</translation></message>
<message><source>{path}: cannot be written: {cause}.</source><translation>{path}: no se puede escribir: {cause}.</translation></message>
<message><source>The model is a lower bound: it is in equilibrium with the loads, and assumes that the part is ductile.</source><translation>El modelo es un límite inferior: está en equilibrio con las cargas y supone que la pieza es dúctil.</translation></message>
<message><source>Struts: {struts}. Ties: {ties}.</source><translation>Bielas: {struts}. Tirantes: {ties}.</translation></message>
<message><source>Steel: {mass:.0f} in {count} bars.</source><translation>Acero: {mass:.0f} en {count} barras.</translation></message>
<message><source>Size ({unit})</source><translation>Tamaño ({unit})</translation></message>
<message><source>Size: {sizes} in plan, {depth} deep.</source><translation>Dimensiones: {sizes} en planta, {depth} de canto.</translation></message>
<message><source>{code}: {strengths}, cover {cover:g}, depth {depths} {unit}.</source><translation>{code}: {strengths}, recubrimiento {cover:g}, canto {depths} {unit}.</translation></message>
<message><source>Corners in plan: {corners}.</source><translation>Vértices en planta: {corners}.</translation></message>
<message><source>x and y lie in plan, and z runs up from the soffit. Forces are in {force}, and moments in {moment} about the axes.</source><translation>x e y están en planta, y z sube desde la cara inferior. Las fuerzas están en {force}, y los momentos en {moment} respecto a los ejes.</translation></message>
<message><source>The supports share the loads as under a rigid body, in proportion to their areas.</source><translation>Los apoyos se reparten las cargas como bajo un sólido rígido, en proporción a sus áreas.</translation></message>
<message><source>Designed by sections.</source><translation>Dimensionamiento por secciones.</translation></message>
<message><source>B1 is the lowest layer of bars and T1 the highest. B2 and T2 lie next to them.</source><translation>I1 es la capa inferior de barras y S1 la superior. I2 y S2 son las contiguas a ellas.</translation></message>
<message><source>The piles share the loads as under a rigid body, in proportion to their stiffnesses.</source><translation>Los pilotes se reparten las cargas como bajo un sólido rígido, en proporción a sus rigideces.</translation></message>
<message><source>The soil's pressure is linear, as under a rigid body, and never pulls.</source><translation>La presión del terreno es lineal, como bajo un sólido rígido, y nunca es de tracción.</translation></message>
<message><source>Each nodal zone is a box on its pile or its share of the column, twice as high as its node is deep.</source><translation>Cada zona nodal es un prisma sobre su pilote o su parte del pilar, de altura doble que la profundidad de su nudo.</translation></message>
<message><source>A strut's ends have the section A sin θ + u w cos θ of their zones. It tapers evenly between them.</source><translation>Los extremos de una biela tienen la sección A sen θ + u w cos θ de sus nudos. Varía uniformemente entre ellos.</translation></message>
<message><source>Struts have no steel across them, so those that slope count as cracked, and do not spread.</source><translation>Ninguna armadura cruza las bielas, así que las inclinadas se consideran fisuradas, y no se ensanchan.</translation></message>
<message><source>Stiffness ({unit})</source><translation>Rigidez ({unit})</translation></message>
<message><source>Allowable soil pressure: {value:g}.</source><translation>Presión admisible del terreno: {value:g}.</translation></message>
<message><source>Design bearing resistance of the soil: {value:g}.</source><translation>Resistencia de cálculo del terreno al hundimiento: {value:g}.</translation></message>
<message><source>Friction on the base: {value:g}.</source><translation>Rozamiento en la base: {value:g}.</translation></message>
<message><source>THE MODEL IN SPACE</source><translation>EL MODELO ESPACIAL</translation></message>
<message><source>The piles reach {embedment} into the cap. The bottom cover counts from their heads.</source><translation>Los pilotes entran {embedment} en el encepado. El recubrimiento inferior se mide desde sus cabezas.</translation></message>
<message><source>Carry the top bars on chairs, at most {spacing} apart both ways. They are not in the schedule.</source><translation>Apoye las barras superiores sobre pates, separados como máximo {spacing} en ambas direcciones. No figuran en el despiece.</translation></message>
<message><source>Side bars lie inside the legs of the mats, and lap by at least {lap}.</source><translation>Las barras laterales van por dentro de las patillas de las parrillas, con un solapo de al menos {lap}.</translation></message>
<message><source>Each section for bending and for one-way shear goes right across the plan.</source><translation>Cada sección de comprobación a flexión y a cortante abarca todo el ancho de la planta.</translation></message>
<message><source>Beyond the last column, the bars anchor the force of a direct strut from each reaction.</source><translation>Más allá del último pilar, las barras anclan la fuerza de una biela directa desde cada reacción.</translation></message>
<message><source>Size: {section}, {length} long.</source><translation>Dimensiones: {section}, {length} de longitud.</translation></message>
<message><source>{code}: {strengths}, cover {cover:g}, section {section} {unit}.</source><translation>{code}: {strengths}, recubrimiento {cover:g}, sección {section} {unit}.</translation></message>
<message><source>Length {length:g}, effective length {effective_length:g}.</source><translation>Longitud {length:g}, longitud de pandeo {effective_length:g}.</translation></message>
<message><source>Creep coefficient {creep:g}, long-term share {share:g}.</source><translation>Coeficiente de fluencia {creep:g}, fracción de larga duración {share:g}.</translation></message>
<message><source>The moments are those at the foot and at the head.</source><translation>Los momentos son los del pie y los de la cabeza.</translation></message>
<message><source>Turn the hooks or welds of the hoops from one set to the next.</source><translation>Gire los ganchos o las soldaduras de los cercos de un juego al siguiente.</translation></message>
<message><source>Plane sections stay plane, and concrete takes no tension.</source><translation>Las secciones planas siguen planas, y el hormigón no resiste tracción.</translation></message>
<message><source>The forces are from a first-order analysis. Imperfections and second-order effects are added here.</source><translation>Los esfuerzos son de un análisis de primer orden. Las imperfecciones y los efectos de segundo orden se añaden aquí.</translation></message>
<message><source>Place ({unit})</source><translation>Posición ({unit})</translation></message>
<message><source>Beams: {beams}. Columns: {columns}.</source><translation>Vigas: {beams}. Pilares: {columns}.</translation></message>
<message><source>Size: {sizes} overall, along x, y and z.</source><translation>Dimensiones: {sizes} en total, según x, y, z.</translation></message>
<message><source>{code}: {strengths}, cover {cover:g}.</source><translation>{code}: {strengths}, recubrimiento {cover:g}.</translation></message>
<message><source>y runs up. Forces are in {force}, and moments in {moment} about the axes.</source><translation>y va hacia arriba. Las fuerzas están en {force}, y los momentos en {moment} alrededor de los ejes.</translation></message>
<message><source>The bars lie as the sections show, so that they pass each other. Keep to their order.</source><translation>Las barras van como muestran las secciones, para que puedan cruzarse. Respete su orden.</translation></message>
<message><source>The members' forces come from an elastic frame of their axes, with their gross sections.</source><translation>Los esfuerzos salen de un pórtico elástico de los ejes de los elementos, con sus secciones brutas.</translation></message>
<message><source>Each D region has a model of its own, which the members around it hold in equilibrium.</source><translation>Cada región D tiene su propio modelo, que los elementos contiguos mantienen en equilibrio.</translation></message>
<message><source>Holds</source><translation>Sujeta</translation></message>
<message><source>Fixed</source><translation>Coacción</translation></message>
<message><source>Can pull</source><translation>Admite tracción</translation></message>
<message><source>Total force ({unit})</source><translation>Fuerza total ({unit})</translation></message>
<message><source>Moment ({unit})</source><translation>Momento ({unit})</translation></message>
<message><source>Agreement with the elastic field: {share:.0f}.</source><translation>Concordancia con el campo elástico: {share:.0f}.</translation></message>
<message><source>{code}: {strengths}, cover {cover:g}, thickness {thickness:g}.</source><translation>{code}: {strengths}, recubrimiento {cover:g}, espesor {thickness:g}.</translation></message>
<message><source>x runs right and y up; tension is positive.</source><translation>x va hacia la derecha e y hacia arriba; la tracción es positiva.</translation></message>
<message><source>Elastic and uncracked, in '{combination}'. Compression is blue and tension red.</source><translation>Elásticas y sin fisurar, en '{combination}'. La compresión es azul y la tracción roja.</translation></message>
<message><source>Forces in {force}; w is a strut's width as checked, and l a plate's length, in {length}.</source><translation>Fuerzas en {force}; w es el ancho comprobado de una biela, y l la longitud de una placa, en {length}.</translation></message>
<message><source>it varies from ({at_start}) at {start} to ({at_end}) at {end}, in {unit}</source><translation>varía de ({at_start}) en {start} a ({at_end}) en {end}, en {unit}</translation></message>
<message><source>The part is cast lying on a side face.</source><translation>La pieza se hormigona tumbada sobre una cara lateral.</translation></message>
<message><source>The part is cast standing, with y up.</source><translation>La pieza se hormigona de pie, con y hacia arriba.</translation></message>
<message><source>The part is in plane stress. Concrete takes no tension. It is of normal weight, and bars are ribbed unless they are given as plain.</source><translation>La pieza está en tensión plana. El hormigón no resiste tracción. Es de peso normal, y las barras son corrugadas salvo que se indiquen como lisas.</translation></message>
<message><source>Each nodal zone is a rectangle, set by its plate, by the bars of its ties and by the concrete round it.</source><translation>Cada zona nodal es un rectángulo, fijado por su placa, por las barras de sus tirantes y por el hormigón que la rodea.</translation></message>
<message><source>a spring of {stiffness:g}</source><translation>un muelle de {stiffness:g}</translation></message>
<message><source>a bed of soil of {modulus:g}, without tension</source><translation>un lecho elástico de {modulus:g}, sin tracciones</translation></message>
<message><source>it settles by {settlement:g}</source><translation>tiene un asiento de {settlement:g}</translation></message>
<message><source>in case '{case}'</source><translation>en la hipótesis '{case}'</translation></message>
<message><source>it acts inside the face</source><translation>actúa en el interior de la cara</translation></message>
<message><source>B1 is the layer of bars next to a bottom face, and T1 that next to a top face.</source><translation>I1 es la capa de barras más próxima a una cara inferior, y S1 la más próxima a una cara superior.</translation></message>
<message><source>L1 is the layer of bars next to a left face, and R1 that next to a right face.</source><translation>IZ1 es la capa de barras más próxima a una cara izquierda, y DE1 la más próxima a una cara derecha.</translation></message>
<message><source>Layers 2, 3 and so on lie further in, as the sections give them. Hold them apart with spacer bars, which are not in the schedule.</source><translation>Las capas 2, 3 y siguientes van más adentro, como indican las secciones. Mantenga su distancia con barras separadoras, que no figuran en el despiece.</translation></message>
<message><source>EF is each face, NF the near one and FF the far one. Counts include both faces.</source><translation>AC indica ambas caras, CF la cara frontal y CP la posterior. Las cantidades incluyen las dos caras.</translation></message>
<message><source>Fix a U-bar against the end of each pair of mesh bars, at the free edges.</source><translation>En los bordes libres, ate una barra en U al extremo de cada par de barras de la malla.</translation></message>
<message><source>Centre each diagonal bar on its corner.</source><translation>Centre cada barra diagonal en su esquina.</translation></message>
<message><source>Nodes at bearings</source><translation>Nudos bajo placas</translation></message>
<message><source>The model was given by the engineer.</source><translation>El modelo lo dio el ingeniero.</translation></message>
<message><source>inches</source><translation>pulgadas</translation></message>
<message><source>Size: {sizes} in elevation, {thickness} thick.</source><translation>Dimensiones: {sizes} en alzado, {thickness} de espesor.</translation></message>
<message><source>ELEVATION</source><translation>ALZADO</translation></message>
<message><source>The model was generated from the elastic field.</source><translation>El modelo se generó a partir del campo elástico.</translation></message>
<message><source>This shows the steel that was assessed. It is not a drawing to build from.</source><translation>Muestra la armadura evaluada. No es un plano para construir.</translation></message>
<message><source>The model is the strongest that the search found. The self-weight is not scaled with the loads.</source><translation>El modelo es el más resistente que halló la búsqueda. El peso propio no se multiplica con las cargas.</translation></message>
<message><source>{unit}, greatest of all combinations</source><translation>{unit}, máximo de todas las combinaciones</translation></message>
<message><source>STRUT-AND-TIE MODEL ({forces})</source><translation>MODELO DE BIELAS Y TIRANTES ({forces})</translation></message>
<message><source>Reinforcement. All {count} checks pass. {review}</source><translation>Armado. Cumple las {count} comprobaciones. {review}</translation></message>
<message><source>FAILS ITS CHECKS</source><translation>NO CUMPLE</translation></message>
<message><source>MODEL AT CAPACITY ({forces})</source><translation>MODELO EN AGOTAMIENTO ({forces})</translation></message>
<message><source>Not checked:</source><translation>No comprobado:</translation></message>
<message><source>Centre ({unit})</source><translation>Centro ({unit})</translation></message>
<message><source>Factors</source><translation>Coeficientes</translation></message>
<message><source>In the usual combinations</source><translation>En las combinaciones de la norma</translation></message>
<message><source>Service combination</source><translation>Combinación de servicio</translation></message>
<message><source>the tie through {position} {unit}: {chosen}</source><translation>el tirante que pasa por {position} {unit}: {chosen}</translation></message>
<message><source>National parameters: '{annex}'.</source><translation>Parámetros nacionales: '{annex}'.</translation></message>
<message><source>Exposure class '{exposure}'.</source><translation>Clase de exposición '{exposure}'.</translation></message>
<message><source>Strength of the concrete at stressing: {strength:g}.</source><translation>Resistencia del hormigón al tesar: {strength:g}.</translation></message>
<message><source>Self-weight {density:g}.</source><translation>Peso propio {density:g}.</translation></message>
<message><source>Set by the engineer: {choices}.</source><translation>Fijado por el ingeniero: {choices}.</translation></message>
<message><source>Office standards. {choices}.</source><translation>Criterios de la oficina. {choices}.</translation></message>
<message><source>bar sizes {sizes}</source><translation>diámetros {sizes}</translation></message>
<message><source>stock length {length:g}</source><translation>longitud comercial {length:g}</translation></message>
<message><source>ties sized for a utilisation of at most {ratio:g}</source><translation>tirantes dimensionados para un aprovechamiento máximo de {ratio:g}</translation></message>
<message><source>mesh of {size} at {spacing:g}</source><translation>malla de {size} a {spacing:g}</translation></message>
<message><source>count {count}</source><translation>número {count}</translation></message>
<message><source>layers {layers}</source><translation>capas {layers}</translation></message>
<message><source>spacing {spacing:g}</source><translation>separación {spacing:g}</translation></message>
<message><source>ends {ends}</source><translation>extremos {ends}</translation></message>
<message><source>continuous</source><translation>continuas</translation></message>
<message><source>at {spacing:g} from {start:g} to {end:g}</source><translation>a {spacing:g} entre {start:g} y {end:g}</translation></message>
<message><source>{count} bars as drawn</source><translation>{count} barras tal como se dibujaron</translation></message>
<message><source>Loss of section: {loss:g}.</source><translation>Pérdida de sección: {loss:g}.</translation></message>
<message><source>automatic</source><translation>automático</translation></message>
<message><source>Mesh along {axis}: {ratio:g}.</source><translation>Malla según {axis}: {ratio:g}.</translation></message>
<message><source>every load times 1</source><translation>todas las cargas por 1</translation></message>
<message><source>Each check is shown for the combination that governs it.</source><translation>Cada comprobación se muestra para su combinación pésima.</translation></message>
<message><source>Where a rule sets a least value, that value is the demand.</source><translation>Si una regla fija un valor mínimo, ese valor es la demanda.</translation></message>
<message><source>Governing checks</source><translation>Comprobaciones determinantes</translation></message>
<message><source>Input</source><translation>Datos</translation></message>
<message><source>Assumptions</source><translation>Hipótesis</translation></message>
<message><source>Not checked</source><translation>No comprobado</translation></message>
<message><source>Plots</source><translation>Gráficos</translation></message>
<message><source>Estimates in service</source><translation>Estimaciones en servicio</translation></message>
<message><source>The concrete has no tension and softens as it cracks, and every bar is embedded in it. Solved for: {names}.</source><translation>El hormigón no tiene tracción y se ablanda al fisurarse, y cada barra está embebida en él. Resuelto para: {names}.</translation></message>
<message><source>Bar marks</source><translation>Marcas</translation></message>
<message><source>Reaction</source><translation>Reacción</translation></message>
<message><source>Nodes, {axes} ({unit}): {places}.</source><translation>Nudos, {axes} ({unit}): {places}.</translation></message>
<message><source>The greatest force out of balance at any node, in any combination, is {force:.4f}.</source><translation>La mayor fuerza desequilibrada en cualquier nudo y combinación es {force:.4f}.</translation></message>
<message><source>Reactions and equilibrium</source><translation>Reacciones y equilibrio</translation></message>
<message><source>Legs are outer dimensions. Cut lengths follow the centre line round the bends.</source><translation>Los tramos son medidas exteriores. Las longitudes de corte siguen el eje en los codos.</translation></message>
<message><source>Use</source><translation>Uso</translation></message>
<message><source>Shape code</source><translation>Código de forma</translation></message>
<message><source>Outer legs ({unit})</source><translation>Tramos ext. ({unit})</translation></message>
<message><source>Bends (degrees)</source><translation>Codos (grados)</translation></message>
<message><source>Mandrels ({unit})</source><translation>Mandriles ({unit})</translation></message>
<message><source>Cut length ({unit})</source><translation>Long. corte ({unit})</translation></message>
<message><source>Mass ({unit})</source><translation>Masa ({unit})</translation></message>
<message><source>Note</source><translation>Nota</translation></message>
<message><source>No. of members</source><translation>N.º de elem.</translation></message>
<message><source>No. in each</source><translation>Uds. por elem.</translation></message>
<message><source>Total</source><translation>Total</translation></message>
<message><source>Cut length</source><translation>Long. corte</translation></message>
<message><source>Mandrel</source><translation>Mandril</translation></message>
<message><source>Remarks</source><translation>Observaciones</translation></message>
<message><source>BAR SCHEDULE: {count} bars, {mass} {unit}</source><translation>CUADRO DE BARRAS: {count} barras, {mass} {unit}</translation></message>
<message><source>step {step}</source><translation>incr. {step}</translation></message>
<message><source>BAR SCHEDULE, continued</source><translation>CUADRO DE BARRAS, continuación</translation></message>
<message><source>Bend type</source><translation>Tipo de doblado</translation></message>
<message><source>{turns:.0f} turns at {pitch}</source><translation>{turns:.0f} vueltas a {pitch}</translation></message>
<message><source>The model that was checked. This sheet is not for the site.</source><translation>El modelo que se comprobó. Este plano no es para obra.</translation></message>
<message><source>sheet: the drawing does not fit on {paper}. It fits on {needed}.</source><translation>sheet: el plano no cabe en {paper}. Cabe en {needed}.</translation></message>
<message><source>sheet: the drawing fits on no paper. Choose a smaller scale.</source><translation>sheet: el plano no cabe en ningún papel. Elija una escala menor.</translation></message>
<message><source>Concrete {concrete}, aggregate {aggregate}. Steel {steel}. Least cover {cover}, to all bars.</source><translation>Hormigón {concrete}, árido {aggregate}. Acero {steel}. Recubrimiento mínimo de {cover}, a todas las barras.</translation></message>
<message><source>Tendon '{name}': {area:g} in {count} × Ø{duct}, {force:g} after losses.</source><translation>Tendón '{name}': {area:g} en {count} × Ø{duct}, {force:g} tras las pérdidas.</translation></message>
<message><source>Exposure class: not given. Confirm the concrete and the cover by the specification.</source><translation>Clase de exposición: no indicada. Confirme el hormigón y el recubrimiento con el pliego de la obra.</translation></message>
<message><source>Read this sheet with the report, which has any warnings and lists what was not checked.</source><translation>Lea este plano junto con el informe, que recoge los avisos y lo que no se comprobó.</translation></message>
<message><source>Lap bars only where this sheet shows it.</source><translation>Solape las barras solo donde lo indica este plano.</translation></message>
<message><source>Exposure class {exposure}.</source><translation>Clase de exposición {exposure}.</translation></message>
<message><source>Lengths are in {unit}, and levels in metres from the part's own datum.</source><translation>Longitudes en {unit}, y cotas de nivel en metros desde el origen de cotas de la pieza.</translation></message>
<message><source>Levels are from the part's own datum.</source><translation>Las cotas de nivel se miden desde el origen de cotas de la pieza.</translation></message>
<message><source>Shape codes follow ISO 3766.</source><translation>Los códigos de forma siguen la ISO 3766.</translation></message>
<message><source>Bend types follow ACI 315, but hooks too are given out to out.</source><translation>Los tipos de doblado siguen ACI 315, pero también los ganchos se acotan por el exterior.</translation></message>
<message><source>The letters of a series run from its shortest bar. The CSV schedule lists each.</source><translation>Las letras de una serie empiezan por su barra más corta. El cuadro CSV las detalla todas.</translation></message>
<message><source>NOTES</source><translation>NOTAS</translation></message>
<message><source>Laps, with their marks: {laps}.</source><translation>Solapos, con sus marcas: {laps}.</translation></message>
<message><source>Bar spacings are centre to centre.</source><translation>Las separaciones de las barras son entre ejes.</translation></message>
<message><source>Mark {mark}: heads Ø{sizes}, for the bar's full strength.</source><translation>Marca {mark}: cabezas de anclaje Ø{sizes}, para toda la resistencia de la barra.</translation></message>
<message><source>Mark {mark}: couplers up to Ø{sizes}, for the bar's full strength.</source><translation>Marca {mark}: manguitos de hasta Ø{sizes}, para toda la resistencia de la barra.</translation></message>
<message><source>Mark {mark}: weld each bar to the cross bar at its end.</source><translation>Marca {mark}: soldar cada barra a la transversal de su extremo.</translation></message>
<message><source>Mark {mark}: weld its ends.</source><translation>Marca {mark}: suelde sus extremos.</translation></message>
<message><source>The input has changed since this was designed.</source><translation>Los datos han cambiado desde este dimensionado.</translation></message>
<message><source>Checked</source><translation>Revisado</translation></message>
<message><source>A qualified engineer must review the result.</source><translation>Un técnico competente debe revisar el cálculo.</translation></message>
<message><source>FAILS ITS CHECKS: NOT FOR CONSTRUCTION</source><translation>NO CUMPLE: NO VÁLIDO PARA CONSTRUIR</translation></message>
<message><source>OUT OF DATE: NOT FOR CONSTRUCTION</source><translation>DESACTUALIZADO: NO VÁLIDO PARA CONSTRUIR</translation></message>
<message><source>EXISTING BARS</source><translation>BARRAS EXISTENTES</translation></message>
<message><source>An estimate is of something that no code requires, and is no part of the verdict.</source><translation>Una estimación se refiere a algo que ninguna norma exige, y no forma parte del veredicto.</translation></message>
<message><source>Steel ({unit})</source><translation>Acero ({unit})</translation></message>
<message><source>Subject</source><translation>Objeto</translation></message>
<message><source>Demand</source><translation>Demanda</translation></message>
<message><source>Capacity</source><translation>Capacidad</translation></message>
<message><source>Unit</source><translation>Unidad</translation></message>
<message><source>Clause</source><translation>Artículo</translation></message>
<message><source>Working</source><translation>Cálculo</translation></message>
<message><source>Concrete ratio</source><translation>Índice del hormigón</translation></message>
<message><source>Style</source><translation>Estilo</translation></message>
<message><source>Agreement (%)</source><translation>Afinidad (%)</translation></message>
<message><source>design</source><translation>de cálculo</translation></message>
<message><source>nominal</source><translation>nominales</translation></message>
<message><source>mean</source><translation>medias</translation></message>
<message><source>orthogonal</source><translation>ortogonal</translation></message>
<message><source>least-steel</source><translation>acero mínimo</translation></message>
<message><source>{subject}: {title}, {demand} against {capacity}, ratio {ratio} ({clause})</source><translation>{subject}: {title}, {demand} frente a {capacity}, ratio {ratio} ({clause})</translation></message>
<message><source>The stress field carries {factor} times the loads: {ending}.</source><translation>El campo de tensiones resiste {factor} veces las cargas: {ending}.</translation></message>
<message><source>Governing: {check}</source><translation>Determinante: {check}</translation></message>
<message><source>The stress field carries the loads. It was pushed no further.</source><translation>El campo de tensiones resiste las cargas. No se ha llevado más allá.</translation></message>
<message><source>FAIL: {failed} of {count} checks do not hold.</source><translation>NO CUMPLE: fallo en {failed} de {count} comprobaciones.</translation></message>
<message><source>PASS: all {count} checks hold.</source><translation>CUMPLE: se satisfacen las {count} comprobaciones.</translation></message>
<message><source>PASS</source><translation>CUMPLE</translation></message>
<message><source>FAIL</source><translation>NO CUMPLE</translation></message>
<message><source>{verdict}: no model was found that passes, with {strengths} strengths.</source><translation>{verdict}: no se halló ningún modelo que cumpla, con resistencias {strengths}.</translation></message>
<message><source>{verdict}: it carries {factor} times its loads, with {strengths} strengths.</source><translation>{verdict}: resiste {factor} veces sus cargas, con resistencias {strengths}.</translation></message>
<message><source>The forces and the checks of strength are at that load.</source><translation>Las fuerzas y las comprobaciones de resistencia corresponden a esa carga.</translation></message>
<message><source>Unmet rules: {count}.</source><translation>Reglas incumplidas: {count}.</translation></message>
<message><source>This is no design check.</source><translation>Esto no es una comprobación de cálculo.</translation></message>
<message><source>Not met: {check}</source><translation>No cumple: {check}</translation></message>
<message><source>STARTERS: {columns}</source><translation>ESPERAS: {columns}</translation></message>
<message><source>BOTTOM LAYERS AT THE EDGE</source><translation>CAPAS INFERIORES EN EL BORDE</translation></message>
<message><source>PLAN: SIDE BARS, AT EACH LEVEL</source><translation>PLANTA: BARRAS LATERALES, EN CADA NIVEL</translation></message>
<message><source>lap {length}</source><translation>solapo {length}</translation></message>
<message><source>PLAN: MAIN BARS</source><translation>PLANTA: ARMADURA PRINCIPAL</translation></message>
<message><source>PLAN: BOTTOM MESH</source><translation>PLANTA: PARRILLA INFERIOR</translation></message>
<message><source>PLAN: SHEAR LINKS</source><translation>PLANTA: CERCOS DE CORTANTE</translation></message>
<message><source>PLAN: TOP BARS</source><translation>PLANTA: ARMADURA SUPERIOR</translation></message>
<message><source>{bars} starters</source><translation>esperas {bars}</translation></message>
<message><source>Starters: lap {lengths}</source><translation>Esperas: solapo {lengths}</translation></message>
<message><source>Starters lap with the bars of the next member, which are not on this sheet. They project from the concrete as follows, by size, length and (mark): {lengths}.</source><translation>Las esperas solapan con las barras del elemento contiguo, que no figuran en este plano. Sobresalen del hormigón como sigue, por diámetro, longitud y (marca): {lengths}.</translation></message>
<message><source>Lap with the next member's starters</source><translation>Solapar con las esperas del elemento contiguo</translation></message>
<message><source>SECTION {name}-{name}</source><translation>SECCIÓN {name}-{name}</translation></message>
<message><source>side</source><translation>lateral</translation></message>
<message><source>BARS DRAWN OUT</source><translation>DESPIECE</translation></message>
<message><source>UPRIGHT BARS</source><translation>BARRAS VERTICALES</translation></message>
<message><source>EXISTING STEEL, FROM THE SIDE</source><translation>ARMADURA EXISTENTE, DE LADO</translation></message>
<message><source>EXISTING STEEL</source><translation>ARMADURA EXISTENTE</translation></message>
<message><source>EXISTING STEEL, IN PLAN</source><translation>ARMADURA EXISTENTE, EN PLANTA</translation></message>
<message><source>CORBEL {name}</source><translation>MÉNSULA {name}</translation></message>
<message><source>ELEVATION, {axis} TO THE RIGHT</source><translation>ALZADO, {axis} A LA DERECHA</translation></message>
<message><source>{column}: as {first}</source><translation>{column}: como {first}</translation></message>
<message><source>THE CAGE IN SPACE</source><translation>LA ARMADURA EN EL ESPACIO</translation></message>
<message><source>DAPPED END {name}</source><translation>APOYO A MEDIA MADERA {name}</translation></message>
<message><source>LEDGE {name}</source><translation>TALÓN {name}</translation></message>
<message><source>JOINT {name}</source><translation>NUDO {name}</translation></message>
<message><source>PLATE {name}, {thickness} THICK</source><translation>PLACA {name}, ESPESOR {thickness}</translation></message>
<message><source>Plate {name}, {sizes}, number required {count}: shop-weld it to mark {marks} by {standard}. Each weld of a {size} bar must carry {force:.0f}. Use weldable bars.</source><translation>Placa {name}, {sizes}, cantidad {count}: soldar en taller a la marca {marks} según {standard}. Cada soldadura de una barra {size} debe resistir {force:.0f}. Use barras soldables.</translation></message>
<message><source>Plate {name}: {sizes}</source><translation>Placa {name}: {sizes}</translation></message>
<message><source>Crack width ({unit})</source><translation>Abertura de fisura ({unit})</translation></message>
<message><source>Steel stress ({unit})</source><translation>Tensión del acero ({unit})</translation></message>
<message><source>Concrete stress ({unit})</source><translation>Tensión del hormigón ({unit})</translation></message>
<message><source>Deflection at first ({unit})</source><translation>Flecha instantánea ({unit})</translation></message>
<message><source>Long-term deflection ({unit})</source><translation>Flecha a largo plazo ({unit})</translation></message>
<message><source>'{combination}' times {factor:.2f}. The blue dashes are the concrete's compression, up to {concrete:.1f}. The colour of a bar is its stress over its strength; the greatest is {steel:.0f}.</source><translation>'{combination}' por {factor:.2f}. Los trazos azules son la compresión del hormigón, hasta {concrete:.1f}. El color de una barra es su tensión dividida por su resistencia; la mayor es {steel:.0f}.</translation></message>
<message><source>'{combination}', long-term. The cracks at the bars are up to {width:.2f} wide. Their directions and widths are found, but not the place of each.</source><translation>'{combination}', a largo plazo. Las fisuras en las barras tienen hasta {width:.2f} de abertura. Se calculan sus direcciones y aberturas, pero no el lugar de cada una.</translation></message>
<message><source>The deflected shape in '{combination}', enlarged {times:g} times.</source><translation>La deformada en '{combination}', ampliada {times:g} veces.</translation></message>
<message><source>Load and deflection</source><translation>Carga y flecha</translation></message>
<message><source>The stress field in service</source><translation>El campo de tensiones en servicio</translation></message>
<message><source>'{combination}': it does not crack.</source><translation>'{combination}': no se fisura.</translation></message>
<message><source>Stress field in service</source><translation>Campo de tensiones en servicio</translation></message>
<message><source>Cracks</source><translation>Fisuras</translation></message>
<message><source>Deflected shape</source><translation>Deformada</translation></message>
<message><source>Mean movement under the loads ({unit})</source><translation>Movimiento medio bajo las cargas ({unit})</translation></message>
<message><source>Steel for shear, along {axis}</source><translation>Armadura para cortante, según {axis}</translation></message>
<message><source>Steel for punching, along {axis}</source><translation>Armadura para punzonamiento, según {axis}</translation></message>
<message><source>Links for shear at pile '{pile}'</source><translation>Cercos de cortante en el pilote '{pile}'</translation></message>
<message><source>Choosing and checking bars</source><translation>Eligiendo y comprobando barras</translation></message>
<message><source>block: only one model is generated in three dimensions. Edit it to get another.</source><translation>macizo: en tres dimensiones solo se genera un modelo. Edítelo para obtener otro.</translation></message>
<message><source>block: the elastic field is solved for plane parts only.</source><translation>macizo: el campo elástico solo se calcula en piezas planas.</translation></message>
<message><source>Least bottom steel, along {axis}</source><translation>Armadura inferior mínima, según {axis}</translation></message>
<message><source>Distribution steel, along {axis}</source><translation>Armadura de reparto, según {axis}</translation></message>
<message><source>Top steel, along {axis}</source><translation>Armadura superior, según {axis}</translation></message>
<message><source>Side steel, along {axis}</source><translation>Armadura lateral, según {axis}</translation></message>
<message><source>Vertical links</source><translation>Cercos verticales</translation></message>
<message><source>Stirrups for torsion</source><translation>Cercos de torsión</translation></message>
<message><source>Side bars for torsion, along {axis}</source><translation>Barras laterales de torsión, según {axis}</translation></message>
<message><source>Band by the cap's rule</source><translation>Banda según la regla del encepado</translation></message>
<message><source>Suspension steel</source><translation>Armadura de suspensión</translation></message>
<message><source>From a rigid cap. A negative load is uplift.</source><translation>De un encepado rígido. Una carga negativa es tracción.</translation></message>
<message><source>Greatest ({unit})</source><translation>Máxima ({unit})</translation></message>
<message><source>Least ({unit})</source><translation>Mínima ({unit})</translation></message>
<message><source>Shear ({unit})</source><translation>Cortante ({unit})</translation></message>
<message><source>Pile loads</source><translation>Cargas de los pilotes</translation></message>
<message><source>By the rule ({unit})</source><translation>Por la regla ({unit})</translation></message>
<message><source>By the truss ({unit})</source><translation>Por la celosía ({unit})</translation></message>
<message><source>The greater area governs.</source><translation>Rige el área mayor.</translation></message>
<message><source>Moment about the row ({unit})</source><translation>Momento en torno a la fila ({unit})</translation></message>
<message><source>Designing it by sections</source><translation>Dimensionando por secciones</translation></message>
<message><source>Splitting steel, along {axis}</source><translation>Armadura de hendimiento, según {axis}</translation></message>
<message><source>The steel against splitting finds no room: make the block higher, or the plate or column larger.</source><translation>La armadura contra el hendimiento no cabe: aumente la altura del macizo, o el tamaño de la placa o del pilar.</translation></message>
<message><source>Spalling steel, along {axis}</source><translation>Armadura de tracción superficial, según {axis}</translation></message>
<message><source>block.depth: it leaves no room for bars between the covers. Lengths are in mm.</source><translation>block.depth: no deja sitio para barras entre los recubrimientos. Las longitudes van en mm.</translation></message>
<message><source>piles: a cap needs from 2 to {maximum}.</source><translation>pilotes: un encepado necesita de 2 a {maximum}.</translation></message>
<message><source>columns: there must be from 1 to {maximum}.</source><translation>pilares: debe haber de 1 a {maximum}.</translation></message>
<message><source>block.tie_beam: only a cap on one row of piles has one.</source><translation>block.tie_beam: solo la lleva un encepado sobre una única fila de pilotes.</translation></message>
<message><source>soil: a footing is designed by sections, and has no truss.</source><translation>terreno: una zapata se dimensiona por secciones, y no tiene celosía.</translation></message>
<message><source>block.method: sections are for a cap or a footing that is given no truss.</source><translation>block.method: el cálculo por secciones es para un encepado o una zapata sin celosía dada.</translation></message>
<message><source>columns: a pad footing carries one column.</source><translation>pilares: una zapata aislada soporta un solo pilar.</translation></message>
<message><source>soil.allowable_pressure: it is for service combinations, and the job has none. Add them, or give the design pressure in its place.</source><translation>soil.allowable_pressure: es para combinaciones de servicio, y el trabajo no tiene ninguna. Añádalas, o indique en su lugar la presión de cálculo.</translation></message>
<message><source>soil.friction: it is a coefficient, such as 0.4, and not an angle.</source><translation>soil.friction: es un coeficiente, como 0.4, y no un ángulo.</translation></message>
<message><source>combinations: the columns have several cases. Give their factors, or "usual".</source><translation>combinaciones: los pilares tienen varias hipótesis. Indique sus coeficientes, o "usual".</translation></message>
<message><source>loads: every load is zero.</source><translation>loads: todas las cargas son nulas.</translation></message>
<message><source>block.steps[{number}]: it must stand on the one before it, and be deeper.</source><translation>block.steps[{number}]: debe apoyarse en el anterior, y tener más canto.</translation></message>
<message><source>{where}: it must be at least {side:g} across.</source><translation>{where}: debe medir al menos {side:g} de ancho.</translation></message>
<message><source>{where}: it must lie wholly on one face of the block, but it crosses an edge.</source><translation>{where}: debe quedar entero sobre una cara del macizo, pero cruza un borde.</translation></message>
<message><source>{where}: it overlaps {other}.</source><translation>{where}: se solapa con {other}.</translation></message>
<message><source>{where}: it is {eccentricity:.0f} from the columns' line, and piles in one row may be {limit:.0f} from it. Add a pile beside the row; or let a tie beam take the moment, and put the pile on that line here.</source><translation>{where}: está a {eccentricity:.0f} de la línea de los pilares, y los pilotes de una fila pueden estar a {limit:.0f} de ella. Añada un pilote fuera de la fila; o deje el momento a una viga de atado y sitúe aquí el pilote en esa línea.</translation></message>
<message><source>{where}: it needs a stiffness, since other piles have one.</source><translation>{where}: necesita una rigidez, ya que otros pilotes la tienen.</translation></message>
<message><source>{where}: another pile is over {ratio} times as stiff. Check the units, or leave it out.</source><translation>{where}: otro pilote es más de {ratio} veces más rígido. Revise las unidades, u omítalo.</translation></message>
<message><source>{where}: a plate cannot pull. N is positive in compression.</source><translation>{where}: una placa no puede tirar. N es positivo en compresión.</translation></message>
<message><source>truss.nodes: node '{name}' is not inside the concrete.</source><translation>truss.nodes: el nudo '{name}' no está dentro del hormigón.</translation></message>
<message><source>Fatigue, fire and earthquake; and torsion, which cannot be given.</source><translation>Fatiga, fuego y sismo; y la torsión, que no se puede introducir.</translation></message>
<message><source>The joints and the members beyond its ends. Its bars go a lap length past its head, and are not cranked.</source><translation>Los nudos y los elementos más allá de sus extremos. Sus barras sobresalen de la cabeza una longitud de solapo, sin grifar.</translation></message>
<message><source>The bars that were added to its main bars and ties: they are drawn, but not counted.</source><translation>Las barras añadidas a sus barras principales y cercos: se dibujan, pero no cuentan.</translation></message>
<message><source>Stresses and cracks in service, since no forces in service are given.</source><translation>Tensiones y fisuras en servicio, pues no se dan esfuerzos de servicio.</translation></message>
<message><source>Greatest steel</source><translation>Armadura máxima</translation></message>
<message><source>Greatest steel at the lap</source><translation>Armadura máxima en el solapo</translation></message>
<message><source>Opening of the welded mesh</source><translation>Paso de la malla soldada</translation></message>
<message><source>Diameter of the lapped bars</source><translation>Diámetro de las barras solapadas</translation></message>
<message><source>Least side</source><translation>Lado mínimo</translation></message>
<message><source>Spacing of the bars</source><translation>Separación de las barras</translation></message>
<message><source>Clear spacing of the hoops</source><translation>Separación libre de los cercos</translation></message>
<message><source>Spacing of the hoops at ends and laps</source><translation>Separación de los cercos en extremos y solapos</translation></message>
<message><source>Hoops across the lap</source><translation>Cercos en el solapo</translation></message>
<message><source>From each end to the first hoop</source><translation>De cada extremo al primer cerco</translation></message>
<message><source>from a bar to the nearest that a hoop holds; the two must be neighbours</source><translation>de una barra a la más próxima que sujeta un cerco; ambas deben ser contiguas</translation></message>
<message><source>half the spacing at the ends</source><translation>la mitad de la separación en los extremos</translation></message>
<message><source>Checked bars that are not drawn</source><translation>Barras comprobadas que no están dibujadas</translation></message>
<message><source>A column is checked with bars of one size, evenly spaced in its hoops, from its foot to a lap past its head; and with whole sets of hoops at its cover. Draw them so, or unlock the group.</source><translation>Un pilar se comprueba con barras de un solo diámetro, repartidas por igual dentro de sus cercos, desde su pie hasta un solapo más allá de su cabeza; y con juegos completos de cercos ajustados a su recubrimiento. Dibújelas así, o desbloquee el grupo.</translation></message>
<message><source>of the {count} bars that the section was checked with</source><translation>de las {count} barras con las que se comprobó la sección</translation></message>
<message><source>Steel stress in service</source><translation>Tensión del acero en servicio</translation></message>
<message><source>Crack width</source><translation>Abertura de fisura</translation></message>
<message><source>Bar spacing for crack control</source><translation>Separación de barras para controlar la fisuración</translation></message>
<message><source>Least hoops for shear</source><translation>Cercos mínimos por cortante</translation></message>
<message><source>Spacing of the hoops for shear</source><translation>Separación de los cercos por cortante</translation></message>
<message><source>Spacing of the hoops' legs for shear</source><translation>Separación de las ramas de los cercos por cortante</translation></message>
<message><source>If more steel is not possible, it needs a larger section, a shorter effective length or stronger concrete.</source><translation>Si no cabe más armadura, necesita una sección mayor, una longitud de pandeo menor o un hormigón más resistente.</translation></message>
<message><source>Axial force with bending</source><translation>Flexión compuesta</translation></message>
<message><source>Least eccentricity, by the shortcut</source><translation>Excentricidad mínima, por el método simplificado</translation></message>
<message><source>Axial tension</source><translation>Tracción axil</translation></message>
<message><source>Slenderness</source><translation>Esbeltez</translation></message>
<message><source>Buckling</source><translation>Pandeo</translation></message>
<message><source>N = {axial:.1f}, M = {along_x:.1f}, {along_z:.1f}; the resistance is at the same eccentricity; {section}; {design_moment}</source><translation>N = {axial:.1f}, M = {along_x:.1f}, {along_z:.1f}; la resistencia es con la misma excentricidad; {section}; {design_moment}</translation></message>
<message><source>Biaxial bending of a slender column</source><translation>Flexión esviada de un pilar esbelto</translation></message>
<message><source>Mander (1988), by Chang and Mander (1994)</source><translation>Mander (1988), según Chang y Mander (1994)</translation></message>
<message><source>column: it has no truss, so no other models.</source><translation>column: no tiene celosía, así que no hay otros modelos.</translation></message>
<message><source>column: the elastic field is solved for plane parts only.</source><translation>column: el campo elástico solo se resuelve en piezas planas.</translation></message>
<message><source>concrete</source><translation>hormigón</translation></message>
<message><source>effective core</source><translation>núcleo eficaz</translation></message>
<message><source>bars</source><translation>barras</translation></message>
<message><source>Interaction along {axis}</source><translation>Interacción según {axis}</translation></message>
<message><source>Cross-section</source><translation>Sección transversal</translation></message>
<message><source>Effective core, midway between hoops</source><translation>Núcleo eficaz, entre dos cercos</translation></message>
<message><source>Strain (‰)</source><translation>Deformación (‰)</translation></message>
<message><source>Stress ({unit})</source><translation>Tensión ({unit})</translation></message>
<message><source>Design stress and strain</source><translation>Tensión y deformación de cálculo</translation></message>
<message><source>plain</source><translation>sin confinar</translation></message>
<message><source>design forces</source><translation>esfuerzos de cálculo</translation></message>
<message><source>Quantity</source><translation>Magnitud</translation></message>
<message><source>Value</source><translation>Valor</translation></message>
<message><source>square</source><translation>cerco simple</translation></message>
<message><source>cross-ties</source><translation>horquillas</translation></message>
<message><source>diamond</source><translation>rombo</translation></message>
<message><source>octagon</source><translation>octógono</translation></message>
<message><source>circle</source><translation>círculos</translation></message>
<message><source>spiral</source><translation>hélice</translation></message>
<message><source>Cage of the column</source><translation>Armado del pilar</translation></message>
<message><source>Along</source><translation>Según</translation></message>
<message><source>The column is braced. MEd includes second-order effects where λ exceeds λlim.</source><translation>El pilar es intraslacional. MEd incluye los efectos de segundo orden si λ supera λlim.</translation></message>
<message><source>The column is taken to sway. MEd includes second-order effects where λ exceeds λlim.</source><translation>El pilar se considera traslacional. MEd incluye los efectos de segundo orden si λ supera λlim.</translation></message>
<message><source>Design moments</source><translation>Momentos de cálculo</translation></message>
<message><source>The core counts only in combinations in which the column is not slender.</source><translation>El núcleo solo cuenta en las combinaciones en las que el pilar no es esbelto.</translation></message>
<message><source>Confinement</source><translation>Confinamiento</translation></message>
<message><source>Hoops</source><translation>Cercos</translation></message>
<message><source>Lap with the starter bars ({unit})</source><translation>Solapo con las esperas ({unit})</translation></message>
<message><source>Spacing of the hoops at the foot ({unit})</source><translation>Separación de los cercos en el pie ({unit})</translation></message>
<message><source>Core, to the axis of the hoops ({unit})</source><translation>Núcleo, a ejes de los cercos ({unit})</translation></message>
<message><source>Mechanical ratio of the hoops</source><translation>Cuantía mecánica de los cercos</translation></message>
<message><source>Pressures along x and z ({unit})</source><translation>Presiones según x y z ({unit})</translation></message>
<message><source>Efficiency in plan and in height</source><translation>Eficacia en planta y en altura</translation></message>
<message><source>Confined strength over plain</source><translation>Resistencia confinada entre la simple</translation></message>
<message><source>Capacity with its cover ({unit})</source><translation>Capacidad con su recubrimiento ({unit})</translation></message>
<message><source>Hooks of 90° open once the cover has spalled, so the hoops' confinement is not counted.</source><translation>Los ganchos a 90° se abren al saltar el recubrimiento, así que no se cuenta el confinamiento de los cercos.</translation></message>
<message><source>The hoops are more than {spacing} or half the core apart, so their confinement is not counted.</source><translation>Los cercos distan más de {spacing} o de la mitad del núcleo, así que no se cuenta su confinamiento.</translation></message>
<message><source>Capacity of the core alone ({unit})</source><translation>Capacidad del núcleo solo ({unit})</translation></message>
<message><source>with its cover</source><translation>con su recubrimiento</translation></message>
<message><source>confined core</source><translation>núcleo confinado</translation></message>
<message><source>{where}: there are none.</source><translation>{where}: no hay ninguno.</translation></message>
<message><source>column.forces: every combination needs a name.</source><translation>column.forces: toda combinación necesita un nombre.</translation></message>
<message><source>column.forces: the name '{name}' is taken. Each needs a name of its own.</source><translation>column.forces: el nombre '{name}' ya está en uso. Cada una necesita el suyo.</translation></message>
<message><source>column.sides: under {code}, over {aspect:g} to 1 is a wall. Design it as a plane part.</source><translation>column.sides: según {code}, más de {aspect:g} a 1 es un muro. Dimensiónelo como pieza plana.</translation></message>
<message><source>{where}.N: it is zero, and so are the other forces.</source><translation>{where}.N: es cero, igual que los demás esfuerzos.</translation></message>
<message><source>frame: each D region of whole members has one model, so there are no alternatives.</source><translation>frame: cada región D de los elementos completos tiene un solo modelo, así que no hay alternativas.</translation></message>
<message><source>frame: the elastic field is solved for plane parts only.</source><translation>frame: el campo elástico solo se resuelve para piezas planas.</translation></message>
<message><source>They act on the concrete, at the centre of each support. Moments follow the right-hand rule.</source><translation>Actúan sobre el hormigón, en el centro de cada apoyo. Los momentos siguen la regla de la mano derecha.</translation></message>
<message><source>{member}: the extreme forces, to first order</source><translation>{member}: los esfuerzos extremos, en primer orden</translation></message>
<message><source>N is positive in compression. M({axis}) is positive where it compresses the side with the greater {axis}.</source><translation>N es positivo en compresión. M({axis}) es positivo cuando comprime el lado de mayor {axis}.</translation></message>
<message><source>Those that are not given come from the buckling of the whole frame.</source><translation>Las que no se dan salen del pandeo de todo el pórtico.</translation></message>
<message><source>Reactions</source><translation>Reacciones</translation></message>
<message><source>Station</source><translation>Abscisa</translation></message>
<message><source>Effective lengths</source><translation>Longitudes de pandeo</translation></message>
<message><source>braced</source><translation>intraslacional</translation></message>
<message><source>sways</source><translation>traslacional</translation></message>
<message><source>The stress field under torsion, under forces across its plane, and to second order. It was solved in the plane {planes}.</source><translation>El campo de tensiones con torsión, con fuerzas fuera de su plano y en segundo orden. Se resolvió en el plano {planes}.</translation></message>
<message><source>The stress field, and so the deflection: it needs beams or corbels in one plane, with their loads.</source><translation>El campo de tensiones, y por tanto la flecha: necesita vigas o ménsulas en un plano, con sus cargas.</translation></message>
<message><source>The name '{name}' is taken. Each support and load needs its own.</source><translation>El nombre '{name}' ya está en uso. Cada apoyo y cada carga necesita el suyo.</translation></message>
<message><source>its taper must lie within its length, and reach its full depth.</source><translation>su canto variable debe quedar dentro de su longitud, y alcanzar su canto total.</translation></message>
<message><source>it tapers by more than 1 in 3. Design it as a plane part.</source><translation>su canto varía más de 1 en 3. Dimensiónela como pieza plana.</translation></message>
<message><source>its taper has a re-entrant corner. Design it as a plane part.</source><translation>su canto variable tiene un ángulo entrante. Dimensiónela como pieza plana.</translation></message>
<message><source>it has two notches at one end.</source><translation>tiene dos entalladuras en un extremo.</translation></message>
<message><source>the end of the beam</source><translation>el extremo de la viga</translation></message>
<message><source>it is over 1.5 depths long, or over 0.6 of the depth high. Design it as a plane part.</source><translation>mide más de 1.5 cantos de largo, o más de 0.6 del canto de alto. Dimensione la viga como pieza plana.</translation></message>
<message><source>it needs {post:.0f} of web between it and {other}.</source><translation>necesita {post:.0f} de alma hasta {other}.</translation></message>
<message><source>over 4 to 1 is a wall. Design it as a plane part.</source><translation>más de 4 a 1 es un muro. Dimensiónelo como pieza plana.</translation></message>
<message><source>a column is rectangular or round, and has no ledges.</source><translation>un pilar es rectangular o circular, y no tiene talones.</translation></message>
<message><source>it ends on {other}, but does not lie within its face.</source><translation>termina en {other}, pero no queda dentro de su cara.</translation></message>
<message><source>it is not joined to {other}.</source><translation>no tiene unión con {other}.</translation></message>
<message><source>a corbel or a ledge takes only loads, and only on its top.</source><translation>una ménsula o un talón solo admite cargas, y solo en su cara superior.</translation></message>
<message><source>its plate does not lie wholly on one face of the concrete.</source><translation>su placa no queda entera sobre una cara del hormigón.</translation></message>
<message><source>it is shorter than it is wide or deep, so it is no member.</source><translation>su longitud es menor que su ancho o su canto, así que no es un elemento lineal.</translation></message>
<message><source>it meets {other}. Only a beam and a column make a joint.</source><translation>toca a {other}. Solo una viga y un pilar forman un nudo.</translation></message>
<message><source>its stations must lie within those of its beam.</source><translation>sus abscisas deben quedar dentro de las de su viga.</translation></message>
<message><source>its levels must lie within those of the web.</source><translation>sus cotas deben quedar dentro de las del alma.</translation></message>
<message><source>its tip must lie within the levels of its root.</source><translation>su punta debe quedar entre las cotas de su arranque.</translation></message>
<message><source>it overlaps {other}.</source><translation>se solapa con {other}.</translation></message>
<message><source>its nib has less than 0.3 of the beam's depth.</source><translation>su voladizo tiene menos de 0.3 del canto de la viga.</translation></message>
<message><source>its nib is too long for one strut. Design it as a plane part.</source><translation>su voladizo es demasiado largo para una sola biela. Dimensiónelo como pieza plana.</translation></message>
<message><source>it does not lie inside the web.</source><translation>no queda dentro del alma.</translation></message>
<message><source>it does not lie within the face of its column.</source><translation>no queda dentro de la cara de su pilar.</translation></message>
<message><source>it is deeper at its tip than at the column.</source><translation>tiene más canto en la punta que en el pilar.</translation></message>
<message><source>the job has no combination '{name}'.</source><translation>el trabajo no tiene la combinación '{name}'.</translation></message>
<message><source>its forces at {station:g} lie beyond its ends.</source><translation>sus esfuerzos en {station:g} quedan fuera de sus extremos.</translation></message>
<message><source>it is given no forces for '{name}'.</source><translation>no tiene esfuerzos para '{name}'.</translation></message>
<message><source>its forces for '{name}' must reach both its ends.</source><translation>sus esfuerzos para '{name}' deben llegar a sus dos extremos.</translation></message>
<message><source>a cut lies on the end of a member, on its axis.</source><translation>un corte va en el extremo de un elemento, sobre su eje.</translation></message>
<message><source>a line load runs along its member.</source><translation>una carga lineal va a lo largo de su elemento.</translation></message>
<message><source>it lies where a notch cuts into its ledge.</source><translation>está donde una entalladura corta su talón.</translation></message>
<message><source>its span from {first:g} to {last:g} is under twice its depth. Design it as a plane part.</source><translation>su vano de {first:g} a {last:g} mide menos del doble de su canto. Dimensiónela como pieza plana.</translation></message>
<message><source>it lies under {hole}.</source><translation>está bajo {hole}.</translation></message>
<message><source>it needs a bearing under its nib.</source><translation>necesita un apoyo bajo su voladizo.</translation></message>
<message><source>It seems too small: {check} fails, and more bars find no room. Make it deeper or thicker.</source><translation>Parece demasiado pequeña: no cumple {check}, y no caben más barras. Aumente el canto o el espesor.</translation></message>
<message><source>No valid model was found: {check}. That says nothing about the concrete. Try another style of model, or draw your own.</source><translation>No se ha encontrado un modelo válido: {check}. Eso no dice nada sobre el hormigón. Pruebe otro estilo de modelo, o dibuje el suyo.</translation></message>
<message><source>'{title}' at {place}</source><translation>'{title}' en {place}</translation></message>
<message><source>{subject} near {place}</source><translation>{subject} junto a {place}</translation></message>
<message><source>No thickness that was tried would do.</source><translation>No basta ningún espesor de los probados.</translation></message>
<message><source>Stronger concrete alone was not found to do.</source><translation>No se halló un hormigón más resistente que baste por sí solo.</translation></message>
<message><source>Its cover is too small for its exposure. Mend that first.</source><translation>Su recubrimiento es insuficiente para su exposición. Corríjalo primero.</translation></message>
<message><source>Its proportions are outside the rules for this member. Change its shape, or move the load.</source><translation>Sus proporciones quedan fuera de las reglas de este elemento. Cambie su forma, o mueva la carga.</translation></message>
<message><source>Your truss is not a valid model: {check}.</source><translation>Su celosía no es un modelo válido: {check}.</translation></message>
<message><source>The concrete is not overstressed. What fails is {check}.</source><translation>El hormigón no supera su tensión límite. Lo que no cumple es {check}.</translation></message>
<message><source>Another check fails as well: {check}.</source><translation>Tampoco cumple otra comprobación: {check}.</translation></message>
<message><source>The concrete runs out at {place}.</source><translation>El hormigón se agota en: {place}.</translation></message>
<message><source>In this model the concrete is overstressed at {place}.</source><translation>En este modelo el hormigón supera su tensión límite en {place}.</translation></message>
<message><source>Only the least thickness, {thickness:g}, counts as strength.</source><translation>Solo el espesor mínimo, {thickness:g}, cuenta como resistente.</translation></message>
<message><source>It has bars that you set yourself. Change them, or leave them to be chosen.</source><translation>Tiene barras que ha fijado usted. Cámbielas, o deje que se elijan.</translation></message>
<message><source>Trying a thickness of {thickness:g}</source><translation>Probando un espesor de {thickness:g}</translation></message>
<message><source>A thickness of {thickness:g} would do.</source><translation>Bastaría un espesor de {thickness:g}.</translation></message>
<message><source>Trying concrete of {symbol} {fck:g}</source><translation>Probando un hormigón de {symbol} {fck:g}</translation></message>
<message><source>Concrete of {symbol} {fck:g} would do.</source><translation>Bastaría un hormigón de {symbol} {fck:g}.</translation></message>
<message><source>{formula}; the least depth for this is {depth}</source><translation>{formula}; el canto mínimo para esto es {depth}</translation></message>
<message><source>strut</source><translation>biela</translation></message>
<message><source>aF ≤ 1.5 z, and stirrups of 0.25 As</source><translation>aF ≤ 1.5 z, y cercos de 0.25 As</translation></message>
<message><source>Plastic truss</source><translation>Celosía plástica</translation></message>
<message><source>Very short corbel</source><translation>Ménsula muy corta</translation></message>
<message><source>0.3 ≤ aF/d ≤ 1, and a tie that holds</source><translation>0.3 ≤ aF/d ≤ 1, y un tirante que resista</translation></message>
<message><source>aF/d ≤ 0.3, and level stirrups</source><translation>aF/d ≤ 0.3, y cercos horizontales</translation></message>
<message><source>'{name}' bears on a corbel that is loaded low.</source><translation>'{name}' apoya en una ménsula cargada por su parte inferior.</translation></message>
<message><source>'{name}' bears on a corbel.</source><translation>'{name}' apoya en una ménsula.</translation></message>
<message><source>at most {slope:g}</source><translation>como máximo {slope:g}</translation></message>
<message><source>{where}: '{name}' is not one of '{known}'.</source><translation>{where}: '{name}' no está entre '{known}'.</translation></message>
<message><source>members: this release has no rules of {code} for corbels. Name others in 'rules'.</source><translation>members: esta versión no tiene reglas de {code} para ménsulas. Indique otras en 'rules'.</translation></message>
<message><source>'{name}' bears on a dapped end.</source><translation>'{name}' actúa sobre un apoyo a media madera.</translation></message>
<message><source>{where}: only {known} has rules for dapped ends.</source><translation>{where}: solo {known} tiene reglas para apoyos a media madera.</translation></message>
<message><source>It is a continuous deep wall.</source><translation>Es una viga de gran canto continua.</translation></message>
<message><source>It is a deep wall on two supports.</source><translation>Es una viga de gran canto sobre dos apoyos.</translation></message>
<message><source>Method</source><translation>Método</translation></message>
<message><source>Flexure</source><translation>Flexión</translation></message>
<message><source>Skin</source><translation>Piel</translation></message>
<message><source>The sectional design is for comparison only: it is neither drawn nor part of the verdict. It uses the truss's bar sizes and depth, β = 2 and θ = 45°, and bars that are curtailed one by one. It has no laps.</source><translation>El cálculo por secciones es solo comparativo: no se dibuja ni forma parte del veredicto. Usa los diámetros y el canto de la celosía, β = 2 y θ = 45°, y barras que se cortan una a una. No tiene solapos.</translation></message>
<message><source>members: a girder is a level rectangle on two supports under it.</source><translation>members: una viga es un rectángulo horizontal sobre dos apoyos inferiores.</translation></message>
<message><source>Sections, AASHTO LRFD 2014</source><translation>Secciones, AASHTO LRFD 2014</translation></message>
<message><source>This section is outside that method's limits: it is over-reinforced, or its web too thin.</source><translation>Esta sección queda fuera de los límites de ese método: tiene exceso de armadura, o su alma es demasiado delgada.</translation></message>
<message><source>Steel by both methods ({unit})</source><translation>Acero por ambos métodos ({unit})</translation></message>
<message><source>combination: '{name}' is not one of {known}.</source><translation>combination: '{name}' no está entre {known}.</translation></message>
<message><source>members: the outline has no {kind} at '{place}'. Its load must be on a plate.</source><translation>members: el contorno no tiene {kind} en '{place}'. Su carga debe estar sobre una placa.</translation></message>
<message><source>members: the outline has no {kind} at any plate. Its load must be on a plate.</source><translation>members: el contorno no tiene {kind} en ninguna placa. Su carga debe estar sobre una placa.</translation></message>
<message><source>{subject} is designed by the truss, being outside this rule: {title} ({clause}).</source><translation>{subject} se dimensiona por la celosía, al quedar fuera de esta regla: {title} ({clause}).</translation></message>
<message><source>Members of the part</source><translation>Elementos de la pieza</translation></message>
<message><source>outline</source><translation>contorno</translation></message>
<message><source>Section ({unit})</source><translation>Sección ({unit})</translation></message>
<message><source>Near</source><translation>Cerca de</translation></message>
<message><source>by sections and the truss</source><translation>por secciones y por la celosía</translation></message>
<message><source>by the truss</source><translation>por la celosía</translation></message>
<message><source>set by you</source><translation>fijado por usted</translation></message>
<message><source>unbraced length {length:.0f}</source><translation>longitud sin arriostrar {length:.0f}</translation></message>
<message><source>effective length {length:.0f}</source><translation>longitud de pandeo {length:.0f}</translation></message>
<message><source>Add bars across the cracks there, or anchor those that it has. If the concrete crushes, make it thicker.</source><translation>Añada barras que crucen allí las fisuras, o ancle las que tiene. Si el hormigón se aplasta, aumente el espesor.</translation></message>
<message><source>The truss and the sections pass ({subject}: {title}, {ratio:.2f}). Solving the stress field</source><translation>La celosía y las secciones cumplen ({subject}: {title}, {ratio:.2f}). Resolviendo el campo de tensiones</translation></message>
<message><source>The truss or a section fails ({subject}: {title}, {ratio:.2f}). Solving the stress field</source><translation>La celosía o una sección no cumple ({subject}: {title}, {ratio:.2f}). Resolviendo el campo de tensiones</translation></message>
<message><source>{where}: it acts inside the face, but lies off the concrete or crosses an opening.</source><translation>{where}: actúa en el interior de la cara, pero queda fuera del hormigón o cruza un hueco.</translation></message>
<message><source>{where}: to settle or to lie on soil, it must be fixed square to its face.</source><translation>{where}: para tener un asiento o apoyar sobre el terreno, debe estar fijo en la dirección perpendicular a su cara.</translation></message>
<message><source>supports: there are none. Add a support, or a cut where the member goes on.</source><translation>supports: no hay ninguno. Añada un apoyo, o un corte donde el elemento continúa.</translation></message>
<message><source>loads: there are none. Add a load.</source><translation>loads: no hay ninguna. Añada una carga.</translation></message>
<message><source>supports and loads: the name '{name}' is taken. Each needs a name of its own.</source><translation>apoyos y cargas: el nombre '{name}' ya está en uso. Cada uno necesita el suyo.</translation></message>
<message><source>{where}: it lies on an edge, and not inside the face.</source><translation>{where}: está en un borde, y no en el interior de la cara.</translation></message>
<message><source>{where}: it does not run along one straight edge.</source><translation>{where}: no sigue un único borde recto.</translation></message>
<message><source>{where}: its length of {length:g} runs {overhang:.0f} past the straight edge that it is on.</source><translation>{where}: su longitud de {length:g} rebasa en {overhang:.0f} el borde recto en el que está.</translation></message>
<message><source>{where}: {point} lies {distance:.0f} inside the part. It must be on an edge, unless it is marked as 'inside'. The outline runs from {low} to {high}.</source><translation>{where}: {point} está {distance:.0f} dentro de la pieza. Debe estar en un borde, salvo que se marque como 'inside'. El contorno va de {low} a {high}.</translation></message>
<message><source>{where}: its length of {length:g} runs out of the concrete.</source><translation>{where}: su longitud de {length:g} se sale del hormigón.</translation></message>
<message><source>tendon '{name}': it must run straight through the concrete, from edge to edge.</source><translation>tendón '{name}': debe atravesar el hormigón en línea recta, de borde a borde.</translation></message>
<message><source>tendon '{name}': its plates must be wider than its ducts, and fit in the thickness.</source><translation>tendón '{name}': sus placas deben ser más anchas que sus vainas, y caber en el espesor.</translation></message>
<message><source>tendon '{name}': its strength at stressing must be from {minimum:g} to fck.</source><translation>tendón '{name}': la resistencia al tesar debe estar entre {minimum:g} y fck.</translation></message>
<message><source>tendon '{name}': its case must be in every combination.</source><translation>tendón '{name}': su hipótesis debe estar en todas las combinaciones.</translation></message>
<message><source>{where}: {point} lies {distance:.0f} inside the part. It must be on an edge. The outline runs from {low} to {high}.</source><translation>{where}: {point} está {distance:.0f} dentro de la pieza. Debe estar en un borde. El contorno va de {low} a {high}.</translation></message>
<message><source>{where}: {point} lies {distance:.0f} off the part. It must be on an edge. The outline runs from {low} to {high}.</source><translation>{where}: {point} está a {distance:.0f} fuera de la pieza. Debe estar en un borde. El contorno va de {low} a {high}.</translation></message>
<message><source>tendon '{name}': its duct meets that of '{other}'. For ducts side by side, give a count.</source><translation>tendón '{name}': su vaina toca la de '{other}'. Para vainas contiguas, dé un número.</translation></message>
<message><source>{where}: it must be {minimum:g} long or more, and lie inside the cover.</source><translation>{where}: debe medir {minimum:g} o más, y quedar dentro del recubrimiento.</translation></message>
<message><source>It needs more steel.</source><translation>Necesita más armadura.</translation></message>
<message><source>It needs more bars or thinner ones, nearer the face.</source><translation>Necesita más barras o más finas, más cerca de la cara.</translation></message>
<message><source>It needs more bars along the face, or nearer to it.</source><translation>Necesita más barras a lo largo de la cara, o más cerca de ella.</translation></message>
<message><source>the concrete stays uncracked; σct = {stress:.2f}; {strength}</source><translation>el hormigón no se fisura; σct = {stress:.2f}; {strength}</translation></message>
<message><source>Anchorage at {node}</source><translation>Anclaje en el {node}</translation></message>
<message><source>The bars need {lack} more beyond the node: lengthen the part there, or move the node inwards.</source><translation>Las barras necesitan {lack} más tras el nudo: alargue ahí la pieza o mueva el nudo hacia dentro.</translation></message>
<message><source>Mandrel beyond {node}</source><translation>Mandril tras el {node}</translation></message>
<message><source>The laps cannot be staggered: allow longer bars, or make the part thicker.</source><translation>Los solapos no se pueden escalonar: permita barras más largas, o aumente el espesor de la pieza.</translation></message>
<message><source>Diameter of lapped bars</source><translation>Diámetro de las barras solapadas</translation></message>
<message><source>Allow thinner bars, or longer ones that need no lap.</source><translation>Permita barras más finas, o más largas que no necesiten solapo.</translation></message>
<message><source>Bars lapped in one section</source><translation>Barras solapadas en una sección</translation></message>
<message><source>Distance between laps</source><translation>Distancia entre solapos</translation></message>
<message><source>Distance between couplers</source><translation>Distancia entre manguitos</translation></message>
<message><source>Stagger the couplers, or set the bars further apart.</source><translation>Escalone los manguitos, o separe más las barras.</translation></message>
<message><source>More steel across it finds no room: make the plate or the node wider, or the part thicker.</source><translation>No cabe más armadura transversal: ensanche la placa o el nudo, o aumente el espesor.</translation></message>
<message><source>Bursting across the thickness</source><translation>Tracción transversal en el espesor</translation></message>
<message><source>Bursting behind the anchorage</source><translation>Tracción transversal tras el anclaje</translation></message>
<message><source>Spalling at the anchorage</source><translation>Tracción superficial en el anclaje</translation></message>
<message><source>{where}: '{value}' is not one of '{known}'.</source><translation>{where}: '{value}' no está entre '{known}'.</translation></message>
<message><source>{where}: '{value}' is not a usable number. Forces are given by their size.</source><translation>{where}: '{value}' no es un número utilizable. Las fuerzas se dan en valor absoluto.</translation></message>
<message><source>Did you mean '{name}'?</source><translation>¿Quiso decir '{name}'?</translation></message>
<message><source>The fields here are: {known}.</source><translation>Los campos admitidos son: {known}.</translation></message>
<message><source>{where}: unknown field. {hint}</source><translation>{where}: campo desconocido. {hint}</translation></message>
<message><source>template: {cause}</source><translation>plantilla: {cause}</translation></message>
<message><source>the angle of the struts must be from 25° to 65°.</source><translation>el ángulo de las bielas debe estar entre 25° y 65°.</translation></message>
<message><source>the section is too shallow for its chords.</source><translation>la sección tiene poco canto para sus cordones.</translation></message>
<message><source>it would have over {limit} panels. Make it deeper, or the struts flatter.</source><translation>tendría más de {limit} recuadros. Dele más canto, o tienda más las bielas.</translation></message>
<message><source>Bridge girder</source><translation>Viga de puente</translation></message>
<message><source>the plate must be shorter than 0.8 of the width.</source><translation>la placa debe medir menos de 0.8 del ancho.</translation></message>
<message><source>the load must lie on the part, within a quarter of the width from its edge.</source><translation>la carga debe estar sobre la pieza, a menos de un cuarto del ancho de su borde.</translation></message>
<message><source>the plate must be shorter than 0.8 of the depth.</source><translation>la placa debe medir menos de 0.8 del canto.</translation></message>
<message><source>the plates must lie on the part, side by side.</source><translation>las placas deben estar sobre la pieza, una junto a otra.</translation></message>
<message><source>Centred local load</source><translation>Carga concentrada centrada</translation></message>
<message><source>Eccentric local load</source><translation>Carga concentrada excéntrica</translation></message>
<message><source>Post-tensioning anchorage</source><translation>Anclaje de postesado</translation></message>
<message><source>Two post-tensioning anchorages</source><translation>Dos anclajes de postesado</translation></message>
<message><source>Rectangular confined column</source><translation>Pilar confinado rectangular</translation></message>
<message><source>Round confined column</source><translation>Pilar confinado circular</translation></message>
<message><source>the tip must be no deeper than the root.</source><translation>la punta no debe tener más canto que el arranque.</translation></message>
<message><source>the plate must lie on the corbel.</source><translation>la placa debe estar sobre la ménsula.</translation></message>
<message><source>the plate must lie on the ledge.</source><translation>la placa debe estar sobre el ala.</translation></message>
<message><source>the plate must lie under the nib, and the nib within the depth.</source><translation>la placa debe estar bajo el saliente, y el saliente dentro del canto.</translation></message>
<message><source>inclined bars would be flatter than 30°. Move the plate nearer the notch.</source><translation>las barras inclinadas formarían menos de 30°. Acerque la placa al entrante.</translation></message>
<message><source>Double corbel</source><translation>Ménsula doble</translation></message>
<message><source>Corbel loaded low</source><translation>Ménsula con carga colgada</translation></message>
<message><source>Ledges of an inverted T</source><translation>Alas de una T invertida</translation></message>
<message><source>Dapped end</source><translation>Apoyo a media madera</translation></message>
<message><source>the piles must be at least 1.5 diameters apart.</source><translation>los pilotes deben distar al menos 1.5 diámetros.</translation></message>
<message><source>the column must be smaller than the footing.</source><translation>el pilar debe ser menor que la zapata.</translation></message>
<message><source>Cap on two piles</source><translation>Encepado de dos pilotes</translation></message>
<message><source>Cap on three piles</source><translation>Encepado de tres pilotes</translation></message>
<message><source>Cap on four piles</source><translation>Encepado de cuatro pilotes</translation></message>
<message><source>Cap on five piles</source><translation>Encepado de cinco pilotes</translation></message>
<message><source>Cap on six piles</source><translation>Encepado de seis pilotes</translation></message>
<message><source>Pad footing</source><translation>Zapata aislada</translation></message>
<message><source>Block under a local load</source><translation>Macizo con carga concentrada</translation></message>
<message><source>the storey must be higher than the piece of column that is taken.</source><translation>la planta debe ser más alta que el tramo de pilar que se toma.</translation></message>
<message><source>the step must be deeper than two layers of bars.</source><translation>el escalón debe superar dos capas de barras.</translation></message>
<message><source>Closing frame corner</source><translation>Nudo de pórtico que se cierra</translation></message>
<message><source>Opening frame corner</source><translation>Nudo de pórtico que se abre</translation></message>
<message><source>Beam-column joint</source><translation>Nudo viga-pilar</translation></message>
<message><source>Step in depth</source><translation>Cambio de canto</translation></message>
<message><source>the opening must end before midspan, and below 0.6 of the height.</source><translation>el hueco debe terminar antes del centro del vano, y por debajo de 0.6 de la altura.</translation></message>
<message><source>the loads must lie beyond the column, and the tips be no deeper than the root.</source><translation>las cargas deben quedar fuera del pilar, y las puntas no tener más canto que el arranque.</translation></message>
<message><source>Deep beam</source><translation>Viga de gran canto</translation></message>
<message><source>Wall loaded from below</source><translation>Viga pared con carga colgada</translation></message>
<message><source>Continuous wall</source><translation>Viga pared continua</translation></message>
<message><source>Cantilever wall</source><translation>Viga pared en voladizo</translation></message>
<message><source>Wall with an opening</source><translation>Viga pared con hueco</translation></message>
<message><source>Hammerhead pier</source><translation>Pila martillo</translation></message>
<message><source>its corbels must lie on it.</source><translation>sus ménsulas deben quedar sobre él.</translation></message>
<message><source>its notches must be as high as its ledge, at least.</source><translation>sus entalladuras deben ser al menos tan altas como su talón.</translation></message>
<message><source>its columns must not be wider than its cap.</source><translation>sus fustes no deben ser más anchos que su dintel.</translation></message>
<message><source>Precast column with corbels</source><translation>Pilar prefabricado con ménsulas</translation></message>
<message><source>L-beam with dapped ends</source><translation>Viga en L a media madera</translation></message>
<message><source>Inverted T-beam</source><translation>Viga en T invertida</translation></message>
<message><source>T-beam</source><translation>Viga en T</translation></message>
<message><source>Bent on three round columns</source><translation>Pila de tres fustes circulares</translation></message>
<message><source>language: '{language}' is not one of {known}.</source><translation>language: '{language}' no es uno de {known}.</translation></message>
<message><source>{where}: '{text}' is not a number.</source><translation>{where}: '{text}' no es un número.</translation></message>
<message><source>{where}: '{text}' can be read in two ways. Leave out a thousands separator, or add a digit.</source><translation>{where}: '{text}' puede leerse de dos maneras. Omita el separador de miles o añada un decimal.</translation></message>
<message><source>{where}: its unit '{unit}' is not one of '{known}'.</source><translation>{where}: su unidad '{unit}' no es una de '{known}'.</translation></message>
<message><source>This is the model of the earlier assessment. It carries more than any that a new search found.</source><translation>Este es el modelo de la evaluación anterior. Resiste más que cualquiera de los hallados en una nueva búsqueda.</translation></message>
<message><source>earlier: it must be the result of an assessment, and not of a design.</source><translation>earlier: debe ser el resultado de una evaluación, y no de un dimensionamiento.</translation></message>
<message><source>bars: there is no steel to assess. Give its bars, or its mesh.</source><translation>bars: no hay armadura que evaluar. Indique sus barras o su malla.</translation></message>
<message><source>bars: they must come from a design, and not from an assessment.</source><translation>bars: deben proceder de un dimensionamiento, no de una evaluación.</translation></message>
<message><source>The earlier assessment is of another part, or of other supports or loads. Its model was not tried.</source><translation>La evaluación anterior es de otra pieza, o de otros apoyos o cargas. No se ha probado su modelo.</translation></message>
<message><source>The search was stopped. This is the best design that it had found, and there may be a better.</source><translation>La búsqueda se detuvo. Este es el mejor dimensionamiento que había encontrado, y puede haber otro mejor.</translation></message>
<message><source>Only a plane part has a stress field that can be pushed to failure.</source><translation>Solo una pieza plana tiene un campo de tensiones que pueda llevarse a rotura.</translation></message>
<message><source>bars: the job has steel already. Assess it, or remove its bars and mesh to design anew.</source><translation>bars: el trabajo ya tiene armadura. Evalúelo, o quite sus barras y su malla para dimensionar de nuevo.</translation></message>
<message><source>strengths: a design uses 'design' strengths only.</source><translation>strengths: al dimensionar solo se usan resistencias 'design'.</translation></message>
<message><source>Designing to {code}</source><translation>Dimensionando según {code}</translation></message>
<message><source>Steel to add</source><translation>Armadura que añadir</translation></message>
<message><source>For example</source><translation>Por ejemplo</translation></message>
<message><source>Straight bars with a yield strength of {fyk:.0f}, each fully anchored at both ends. How they are put in and anchored, and the strain that the part already has, are not checked.</source><translation>Barras rectas con un límite elástico de {fyk:.0f}, cada una totalmente anclada en sus dos extremos. No se comprueba cómo se colocan y anclan, ni la deformación que la pieza ya tiene.</translation></message>
<message><source>{area:.0f} from {start} to {end}</source><translation>{area:.0f} de {start} a {end}</translation></message>
<message><source>Steel to add can be found only for the assessment of a plane part.</source><translation>La armadura que añadir solo puede buscarse para la evaluación de una pieza plana.</translation></message>
<message><source>No steel was found that brings it to 1.0. At {factor:.2f} it is limited by {subject}: {title}.</source><translation>No se halló armadura que la lleve a 1,0. Con {factor:.2f} la limita {subject}: {title}.</translation></message>
<message><source>It would carry {factor:.2f} times its loads with this steel, fully anchored:</source><translation>Resistiría {factor:.2f} veces sus cargas con esta armadura, totalmente anclada:</translation></message>
<message><source>{line}, and {count} more like it, up to {last}</source><translation>{line}, y {count} más como esta, hasta {last}</translation></message>
<message><source>It would still not meet: {title}.</source><translation>Seguiría sin cumplir: {title}.</translation></message>
<message><source>Trying more steel</source><translation>Probando con más armadura</translation></message>
<message><source>Test / predicted for {count} specimens: mean {mean:.3f}, CoV {variation:.3f}, {share:.1f} below 1, γRd {factor:.2f}.</source><translation>Ensayo / predicción en {count} especímenes: media {mean:.3f}, CV {variation:.3f}, {share:.1f} por debajo de 1, γRd {factor:.2f}.</translation></message>
<message><source>Test / predicted for 1 specimen: {mean:.3f}.</source><translation>Ensayo / predicción en 1 espécimen: {mean:.3f}.</translation></message>
<message><source>refused: {reason}</source><translation>rechazada: {reason}</translation></message>
</context><context><name>STM_NewAnalysis</name>
<message><source>New analysis</source><translation>Nuevo análisis</translation></message>
<message><source>Start a strut-and-tie analysis. Select the concrete solid first</source><translation>Inicia un análisis de bielas y tirantes. Seleccione antes el sólido de hormigón</translation></message>
</context><context><name>STM_Support</name>
<message><source>Support</source><translation>Apoyo</translation></message>
<message><source>Add a support, a cut where the member goes on, or the piles of a cap</source><translation>Añadir un apoyo, un corte donde la pieza continúa, o los pilotes de un encepado</translation></message>
</context><context><name>STM_Load</name>
<message><source>Load</source><translation>Carga</translation></message>
<message><source>Add a point load, a line load, the forces on a cut, or a column on a cap</source><translation>Añadir una carga puntual, una lineal, los esfuerzos en un corte, o un pilar sobre un encepado</translation></message>
</context><context><name>STM_Combinations</name>
<message><source>Combinations</source><translation>Combinaciones</translation></message>
<message><source>Give the loads their cases and factors</source><translation>Asigna hipótesis y coeficientes a las cargas</translation></message>
</context><context><name>STM_Standards</name>
<message><source>Office standards</source><translation>Criterios de la oficina</translation></message>
<message><source>Set the sizes, spacings, rounding, stock and styles of this analysis's bars</source><translation>Fija los diámetros, separaciones, redondeos, longitud comercial y tipos de armado de este análisis</translation></message>
</context><context><name>STM_Design</name>
<message><source>Design</source><translation>Dimensionar</translation></message>
<message><source>Find the model, check it and reinforce it. Needs a support and a load</source><translation>Halla el modelo, lo comprueba y lo arma. Requiere un apoyo y una carga</translation></message>
</context><context><name>STM_Assess</name>
<message><source>Assess</source><translation>Evaluar</translation></message>
<message><source>Find what the part carries with the steel that it has. Needs a support and a load</source><translation>Halla lo que resiste la pieza con la armadura que tiene. Necesita un apoyo y una carga</translation></message>
</context><context><name>STM_ExportDXF</name>
<message><source>Export DXF</source><translation>Exportar DXF</translation></message>
<message><source>Write the sheet, the schedule and the report. Needs a current design</source><translation>Escribir el plano, el cuadro y el informe. Necesita un dimensionado al día</translation></message>
</context><context><name>STM_Members</name>
<message><source>Members</source><translation>Elementos</translation></message>
<message><source>Show the beams, columns and walls that the part is taken to have, and overrule them</source><translation>Muestra las vigas, pilares y muros que se reconocen en la pieza, y permite corregirlos</translation></message>
</context><context><name>STM_Field</name>
<message><source>Elastic field</source><translation>Campo elástico</translation></message>
<message><source>Show isostatics, principal stresses, and B and D regions</source><translation>Muestra isostáticas, tensiones principales y regiones B y D</translation></message>
</context><context><name>STM_Generate</name>
<message><source>Generate</source><translation>Generar</translation></message>
<message><source>Generate the strut-and-tie model</source><translation>Genera el modelo de bielas y tirantes</translation></message>
</context><context><name>STM_Alternatives</name>
<message><source>Alternatives</source><translation>Alternativas</translation></message>
<message><source>Compare up to three valid models</source><translation>Compara hasta tres modelos válidos</translation></message>
</context><context><name>STM_CompareCodes</name>
<message><source>Compare codes</source><translation>Comparar normas</translation></message>
<message><source>Design the part under every code</source><translation>Dimensionar la pieza con todas las normas</translation></message>
</context><context><name>STM_EditModel</name>
<message><source>Edit model</source><translation>Editar modelo</translation></message>
<message><source>Change the model in a sketch, or draw your own</source><translation>Cambie el modelo en un croquis o dibuje el suyo</translation></message>
</context><context><name>STM_Check</name>
<message><source>Check</source><translation>Comprobación</translation></message>
<message><source>Show every check with its clause. Needs a current model</source><translation>Muestra cada comprobación con su artículo. Requiere un modelo al día</translation></message>
</context><context><name>STM_Reinforce</name>
<message><source>Reinforce</source><translation>Armar</translation></message>
<message><source>Draw the bars as sketches on the part. Needs a current model</source><translation>Dibuja las barras como croquis en la pieza. Requiere un modelo al día</translation></message>
</context><context><name>STM_EditBars</name>
<message><source>Edit bars</source><translation>Editar barras</translation></message>
<message><source>Change, lock, delete or add groups of bars. Needs a current design</source><translation>Cambia, bloquea, elimina o añade grupos de barras. Requiere un dimensionado al día</translation></message>
</context><context><name>STM_Rebars</name>
<message><source>Rebar objects</source><translation>Objetos Rebar</translation></message>
<message><source>Make the cage as BIM Rebar objects, hosted by the part</source><translation>Crear la armadura como objetos Rebar de BIM, alojados en la pieza</translation></message>
</context><context><name>STM_Sheet</name>
<message><source>Sheet</source><translation>Plano</translation></message>
<message><source>Fill in the title block, and make a TechDraw page and a spreadsheet</source><translation>Rellenar el cajetín y crear una página de TechDraw y una hoja de cálculo</translation></message>
</context><context><name>STM_Template</name>
<message><source>New from template</source><translation>Nuevo desde plantilla</translation></message>
<message><source>Make a standard member: a parametric solid with its supports and loads</source><translation>Crear un elemento habitual: un sólido paramétrico con sus apoyos y cargas</translation></message>
</context><context><name>STM_Column</name>
<message><source>Column</source><translation>Pilar</translation></message>
<message><source>Design or check a column. Select a box or a cylinder first</source><translation>Dimensionar o comprobar un pilar. Seleccione antes un prisma o un cilindro</translation></message>
</context><context><name>STM_ImportJob</name>
<message><source>Import job</source><translation>Importar trabajo</translation></message>
<message><source>Make a solid and an analysis from a job file</source><translation>Crea un sólido y un análisis desde un archivo de trabajo</translation></message>
</context><context><name>STM_ExportJob</name>
<message><source>Export job</source><translation>Exportar trabajo</translation></message>
<message><source>Write the analysis as a job file</source><translation>Escribe el análisis como archivo de trabajo</translation></message>
</context><context><name>App::Property</name>
<message><source>Strut and tie</source><translation>Bielas y tirantes</translation></message>
<message><source>Template</source><translation>Plantilla</translation></message>
<message><source>The input has changed since this was made</source><translation>Los datos han cambiado desde que se creó</translation></message>
<message><source>What this object is</source><translation>Qué es este objeto</translation></message>
<message><source>Version of its properties</source><translation>Versión de sus propiedades</translation></message>
<message><source>The concrete solid. It is only read</source><translation>El sólido de hormigón. Solo se lee</translation></message>
<message><source>Design code</source><translation>Norma de cálculo</translation></message>
<message><source>Characteristic cylinder strength, fck</source><translation>Resistencia característica en probeta cilíndrica, fck</translation></message>
<message><source>Characteristic yield strength, fyk</source><translation>Límite elástico característico, fyk</translation></message>
<message><source>Clear cover to the outermost bar</source><translation>Recubrimiento libre de la barra más exterior</translation></message>
<message><source>The class that sets the minimum cover and the crack limit, such as XC3. Empty: none</source><translation>La clase que fija el recubrimiento mínimo y el límite de fisura, como XC3. Vacío: ninguna</translation></message>
<message><source>Maximum aggregate size</source><translation>Tamaño máximo del árido</translation></message>
<message><source>The part is cast lying on a side face, not standing with y up</source><translation>La pieza se hormigona tumbada sobre una cara lateral, no de pie con y hacia arriba</translation></message>
<message><source>As in a job file, such as {"ULS": {"G": 1.35, "Q": 1.5}}, or usual. Empty: every load times 1</source><translation>Como en un archivo de trabajo, por ejemplo {"ULS": {"G": 1.35, "Q": 1.5}}, o usual. Vacío: cada carga por 1</translation></message>
<message><source>Of the concrete, in kN/m³, acting downwards. Zero: no self-weight</source><translation>Del hormigón, en kN/m³, hacia abajo. Cero: sin peso propio</translation></message>
<message><source>The load case of the self-weight</source><translation>La hipótesis del peso propio</translation></message>
<message><source>The verdict, or why there is none</source><translation>El resultado, o por qué no lo hay</translation></message>
<message><source>As in a job file: the kinds and groups of load cases. Empty: as their names say</source><translation>Como en un archivo de trabajo: los tipos y grupos de las hipótesis. Vacío: según sus nombres</translation></message>
<message><source>As in a job file: for crack width and steel stress</source><translation>Como en un archivo de trabajo: para la abertura de fisura y la tensión del acero</translation></message>
<message><source>As in a job file: the kind of each service combination</source><translation>Como en un archivo de trabajo: el tipo de cada combinación de servicio</translation></message>
<message><source>National parameters: the name of a set, or JSON as in a job file. Empty: recommended</source><translation>Parámetros nacionales: el nombre de un conjunto, o JSON como en un archivo de trabajo. Vacío: los recomendados</translation></message>
<message><source>Metric or US bars</source><translation>Barras métricas o de EE. UU.</translation></message>
<message><source>As in a job file: straight post-tensioned tendons</source><translation>Como en un archivo de trabajo: tendones postesos rectos</translation></message>
<message><source>As in a job file: the class, bars and hoops of single struts</source><translation>Como en un archivo de trabajo: clase, barras y cercos de bielas concretas</translation></message>
<message><source>As in a job file: office standards, and edited bars</source><translation>Como en un archivo de trabajo: criterios de la oficina y barras editadas</translation></message>
<message><source>As in a job file: paper, scale, notation and title block</source><translation>Como en un archivo de trabajo: papel, escala, notación y cajetín</translation></message>
<message><source>As in a job file: what you say of its members. Empty: as they are recognised</source><translation>Como en un archivo de trabajo: lo que usted indica de sus elementos. Vacío: tal como se reconocen</translation></message>
<message><source>Thicker regions count in the strength of the chords that lie in them</source><translation>Las zonas más gruesas cuentan en la resistencia de los cordones que hay en ellas</translation></message>
<message><source>As in a job file: loads that have no object, such as the positions of a vehicle</source><translation>Como en un archivo de trabajo: cargas sin objeto propio, como las posiciones de un vehículo</translation></message>
<message><source>As in a job file, less the sizes: the forces and the cage, if this is a column</source><translation>Como en un archivo de trabajo, sin las dimensiones: esfuerzos y armadura, si es un pilar</translation></message>
<message><source>A column's effective length over its length</source><translation>Longitud de pandeo de un pilar dividida por su longitud</translation></message>
<message><source>The solid is a pile cap or a block, with a space truss</source><translation>El sólido es un encepado o un macizo, con una celosía espacial</translation></message>
<message><source>The solid is whole members: beams and columns in space</source><translation>El sólido son elementos completos: vigas y pilares en el espacio</translation></message>
<message><source>JSON: what the solid does not show, such as {"column 1": {"effective_lengths": [6000, 6000]}}</source><translation>JSON: lo que el sólido no muestra, como {"column 1": {"effective_lengths": [6000, 6000]}}</translation></message>
<message><source>A block has no piles: its concrete goes on below</source><translation>Un macizo no tiene pilotes: su hormigón continúa por debajo</translation></message>
<message><source>How far the piles reach into a cap, if the solids do not show it</source><translation>Cuánto penetran los pilotes en el encepado, si los sólidos no lo muestran</translation></message>
<message><source>As in a job file: the ground under a pad footing. Empty: piles, or a base</source><translation>Como en un archivo de trabajo: el terreno bajo una zapata aislada. Vacío: pilotes, o una base</translation></message>
<message><source>The name of one that takes the moment about a single row of piles</source><translation>El nombre de la que resiste el momento en torno a una fila única de pilotes</translation></message>
<message><source>As in a job file: truss or sections. Empty: whichever passes</source><translation>Como en un archivo de trabajo: truss o sections. Vacío: el que cumpla</translation></message>
<message><source>JSON: those of its template that it last followed</source><translation>JSON: los de su plantilla que siguió por última vez</translation></message>
<message><source>As in a job file. Empty: the model is generated</source><translation>Como en un archivo de trabajo. Vacío: el modelo se genera</translation></message>
<message><source>Of the generated model</source><translation>Del modelo generado</translation></message>
<message><source>As in a job file: ties that the generated model must have</source><translation>Como en un archivo de trabajo: tirantes que debe tener el modelo generado</translation></message>
<message><source>The model as you have drawn it. Delete the sketch to generate models again</source><translation>El modelo que usted ha dibujado. Elimine el croquis para volver a generar modelos</translation></message>
<message><source>How a redundant sketched model shares its forces</source><translation>Cómo reparte sus esfuerzos un modelo dibujado hiperestático</translation></message>
<message><source>JSON: from, to, force and combination of each sketched member whose force is set</source><translation>JSON: from, to, force y combination de cada elemento dibujado con esfuerzo fijado</translation></message>
<message><source>JSON: the forces of the model that the sketch started from</source><translation>JSON: los esfuerzos del modelo del que partió el croquis</translation></message>
<message><source>The whole solid, or only a length of it</source><translation>Todo el sólido o solo un tramo</translation></message>
<message><source>Of that length, from the left or lower end of the solid</source><translation>De ese tramo, desde el extremo izquierdo o inferior del sólido</translation></message>
<message><source>Along the side faces, if the solid does not show it. It narrows the bearings</source><translation>En las caras laterales, si el sólido no lo muestra. Estrecha los apoyos</translation></message>
<message><source>The creep coefficient under the loads that last. Empty: 2.5</source><translation>Coeficiente de fluencia bajo las cargas duraderas. Vacío: 2.5</translation></message>
<message><source>A span over the deflection that it may have. Zero: 250</source><translation>Una luz dividida por la flecha que se le admite. Cero: 250</translation></message>
<message><source>In place of a share of the span. Zero: none</source><translation>En lugar de una fracción de la luz. Cero: ninguna</translation></message>
<message><source>For Assess: the bars have no ribs</source><translation>Para Evaluar: las barras no tienen corrugas</translation></message>
<message><source>For Assess: design, nominal or mean. Empty: design</source><translation>Para Evaluar: design, nominal o mean. Vacío: design</translation></message>
<message><source>For Assess: the concrete's strength as found. Zero: Concrete Strength</source><translation>Para Evaluar: la resistencia hallada del hormigón. Cero: Concrete Strength</translation></message>
<message><source>For Assess: the steel's strength as found. Zero: Steel Strength</source><translation>Para Evaluar: la resistencia hallada del acero. Cero: Steel Strength</translation></message>
<message><source>For Assess: what corrosion has taken of each bar's section, in %</source><translation>Para Evaluar: la sección que la corrosión ha quitado a cada barra, en %</translation></message>
<message><source>For Assess: bars as in a job file</source><translation>Para Evaluar: barras como en un archivo de trabajo</translation></message>
<message><source>For Assess: ratios of web steel, as in a job file</source><translation>Para Evaluar: cuantías del alma, como en un archivo de trabajo</translation></message>
<message><source>For Assess: Rebar objects in the part do not count</source><translation>Para Evaluar: no cuentan los objetos Rebar de la pieza</translation></message>
<message><source>For Assess: the bars of the last design count</source><translation>Para Evaluar: cuentan las barras del último dimensionamiento</translation></message>
<message><source>The part's x, y and z in the solid's own axes</source><translation>Los ejes x, y, z de la pieza en los del sólido</translation></message>
<message><source>The template that shapes it</source><translation>La plantilla que le da forma</translation></message>
<message><source>JSON: all the values that it was made with</source><translation>JSON: todos los valores con que se creó</translation></message>
<message><source>Why its sizes make no member</source><translation>Por qué sus dimensiones no forman un elemento</translation></message>
<message><source>The face that it is on</source><translation>La cara en la que está</translation></message>
<message><source>A solid that touches the part, and sets its place and size instead</source><translation>Un sólido que toca la pieza y fija su posición y tamaño</translation></message>
<message><source>The point of the face from which Position runs. It starts on the left, or below</source><translation>El punto de la cara desde el que se mide Position. Empieza a la izquierda o abajo</translation></message>
<message><source>From the origin to the centre</source><translation>Del origen al centro</translation></message>
<message><source>Of the plate or the loaded stretch</source><translation>De la placa o del tramo cargado</translation></message>
<message><source>It covers the whole face, whatever its Position and Length</source><translation>Cubre toda la cara, sean cuales sean Position y Length</translation></message>
<message><source>Of the plate, across the thickness. Zero: the whole thickness</source><translation>De la placa, según el espesor. Cero: todo el espesor</translation></message>
<message><source>The nodes it acts on, in a given truss</source><translation>Los nudos en los que actúa, en una celosía dada</translation></message>
<message><source>Why it cannot be placed</source><translation>Por qué no se puede colocar</translation></message>
<message><source>Its name in the job that it came from</source><translation>Su nombre en el trabajo del que procede</translation></message>
<message><source>The end of the analysis's portion that it is on</source><translation>El extremo del tramo analizado en el que está</translation></message>
<message><source>The ends of its face when last seen, and the way into the concrete</source><translation>Los últimos extremos conocidos de su cara y la dirección hacia el hormigón</translation></message>
<message><source>Its face's place among those that look the same way, and their count</source><translation>El puesto de su cara entre las de igual orientación, y cuántas son</translation></message>
<message><source>JSON: what its shape was drawn from</source><translation>JSON: los datos con que se dibujó su forma</translation></message>
<message><source>What it holds. A cut takes both forces and a moment</source><translation>Lo que coacciona. Un corte recibe las dos fuerzas y un momento</translation></message>
<message><source>It can pull. A plate that is not anchored fails if it lifts</source><translation>Puede resistir tracción. Una placa sin anclar no cumple si se levanta</translation></message>
<message><source>Of a spring, in kN/mm. Zero: it is rigid</source><translation>De un muelle, en kN/mm. Cero: es rígido</translation></message>
<message><source>Of the soil that it stands for, in kN/m³. Zero: it is no bed of soil</source><translation>Del terreno que representa, en kN/m³. Cero: no es un lecho elástico</translation></message>
<message><source>How far it moves away from the part</source><translation>Cuánto se aleja de la pieza</translation></message>
<message><source>The load case of its settlement</source><translation>La hipótesis de carga de su asiento</translation></message>
<message><source>On a plate, along a line, or on a cut through the member</source><translation>En una placa, en una línea o en un corte del elemento</translation></message>
<message><source>Load case, for the combinations</source><translation>Hipótesis de carga, para las combinaciones</translation></message>
<message><source>Of a point load or a cut, along the part's x</source><translation>De una carga puntual o un corte, según x de la pieza</translation></message>
<message><source>Of a point load or a cut, along the part's y (up)</source><translation>De una carga puntual o un corte, según y de la pieza (arriba)</translation></message>
<message><source>Of a line load, in kN/m along the part's x</source><translation>De una carga lineal, en kN/m según x de la pieza</translation></message>
<message><source>Of a line load, in kN/m along the part's y (up)</source><translation>De una carga lineal, en kN/m según y de la pieza (arriba)</translation></message>
<message><source>A line load varies from its left or lower end to the other</source><translation>Una carga lineal varía desde su extremo izquierdo o inferior hasta el otro</translation></message>
<message><source>Of a line load that varies, in kN/m at its right or upper end</source><translation>De una carga lineal variable, en kN/m en su extremo derecho o superior</translation></message>
<message><source>How far inside its face it acts, as a floor does in a wall. Zero: on it</source><translation>A qué profundidad desde su cara actúa, como un forjado en un muro. Cero: sobre ella</translation></message>
<message><source>On a cut, in kN·m, anticlockwise</source><translation>En un corte, en kN·m, antihorario</translation></message>
<message><source>The solid that it acts on</source><translation>El sólido sobre el que actúa</translation></message>
<message><source>Its centre, or the start of a line load, in the part's axes</source><translation>Su centro, o el inicio de una carga lineal, en los ejes de la pieza</translation></message>
<message><source>Along the first of x, y and z that lies in its face</source><translation>Según el primero de x, y, z que está en su cara</translation></message>
<message><source>Along the second; or across a line load</source><translation>Según el segundo; o a través de una carga lineal</translation></message>
<message><source>The axes along which it holds. A cut holds all</source><translation>Los ejes según los que sujeta. Un corte sujeta todos</translation></message>
<message><source>In kN along the part's axes; of a line load, in kN/m</source><translation>En kN según los ejes de la pieza; en una carga lineal, en kN/m</translation></message>
<message><source>On a cut, in kN·m about the part's axes</source><translation>En un corte, en kN·m alrededor de los ejes de la pieza</translation></message>
<message><source>The end of a line load</source><translation>El final de una carga lineal</translation></message>
<message><source>The solid whose section sets its place and size. Clear it to set them here</source><translation>El sólido cuya sección fija su posición y tamaño. Bórrelo para fijarlos aquí</translation></message>
<message><source>Of that solid, to tell when it has been deleted</source><translation>De ese sólido, para saber si se ha eliminado</translation></message>
<message><source>Of its centre, in the block's axes</source><translation>De su centro, en los ejes del macizo</translation></message>
<message><source>Its diameter is Size X</source><translation>Su diámetro es Size X</translation></message>
<message><source>Its diameter, or its side along x</source><translation>Su diámetro, o su lado según x</translation></message>
<message><source>Its side along y, unless it is round</source><translation>Su lado según y, salvo que sea circular</translation></message>
<message><source>Along its axis, in kN/mm. Zero: in proportion to its area</source><translation>Según su eje, en kN/mm. Cero: proporcional a su área</translation></message>
<message><source>As in a job file: N, Vx, Vy, Mx and My of each case</source><translation>Como en un archivo de trabajo: N, Vx, Vy, Mx y My de cada hipótesis</translation></message>
<message><source>A bearing plate, which has no starters and cannot pull</source><translation>Una placa de apoyo, que no tiene esperas ni puede traccionar</translation></message>
<message><source>As in a job file: their diameter and number. Empty: they are chosen</source><translation>Como en un archivo de trabajo: su diámetro y número. Vacío: se eligen</translation></message>
<message><source>The design, as in a result file</source><translation>El dimensionado, como en un archivo de resultados</translation></message>
<message><source>The job that it was made for, as in a job file</source><translation>El trabajo para el que se creó, como en un archivo de trabajo</translation></message>
<message><source>A sketch, a wire or a Rebar object</source><translation>Un croquis, una polilínea o un objeto Rebar</translation></message>
<message><source>Of each bar, unless the source is a Rebar object</source><translation>De cada barra, salvo que el origen sea un objeto Rebar</translation></message>
<message><source>Bars behind each other on each line of a flat drawing</source><translation>Barras una tras otra en cada línea de un dibujo plano</translation></message>
<message><source>Their ends develop their full force, as those of closed links do</source><translation>Sus extremos desarrollan toda su fuerza, como los de los cercos cerrados</translation></message>
<message><source>Zero: that of the analysis</source><translation>Cero: la del análisis</translation></message>
<message><source>In %. Zero: that of the analysis</source><translation>En %. Cero: la del análisis</translation></message>
<message><source>pass, fail, or out of date</source><translation>pass (cumple), fail (no cumple) u out of date (desactualizado)</translation></message>
<message><source>The loads times this are the capacity. Zero if it is out of date</source><translation>Las cargas por este factor son la capacidad. Cero si está desactualizado</translation></message>
<message><source>What limits it</source><translation>Lo que la limita</translation></message>
<message><source>The one that is shown</source><translation>La que se muestra</translation></message>
<message><source>At the points of the grid</source><translation>En los puntos de la retícula</translation></message>
<message><source>The worst failure, or the check of strength nearest its limit</source><translation>El peor fallo, o la comprobación resistente más próxima a su límite</translation></message>
<message><source>Every check, one to a line</source><translation>Todas las comprobaciones, una por línea</translation></message>
<message><source>What the verdict does not cover</source><translation>Lo que el resultado no cubre</translation></message>
<message><source>A digest of the design and the place that it was made for</source><translation>Un resumen del diseño y del lugar para los que se hizo</translation></message>
<message><source>What the lines are</source><translation>Qué son las líneas</translation></message>
<message><source>JSON: each label's text, x, y, angle and height</source><translation>JSON: texto, x, y, ángulo y altura de cada rótulo</translation></message>
<message><source>The mark in the schedule</source><translation>La marca en el despiece</translation></message>
<message><source>What the bars are</source><translation>Qué son las barras</translation></message>
<message><source>The group that an edit of this sketch locks</source><translation>El grupo que se bloquea al editar este croquis</translation></message>
<message><source>Of the part's axes, which the sketch moves with</source><translation>De los ejes de la pieza, con los que se mueve el croquis</translation></message>
<message><source>Struts and nodal zones at the widths that they are checked on</source><translation>Bielas y zonas nodales con los anchos con que se comprueban</translation></message>
<message><source>From blue to yellow, and red from 1. Otherwise struts are blue and ties red</source><translation>De azul a amarillo, y rojo desde 1. Si no, bielas en azul y tirantes en rojo</translation></message>
<message><source>The one that is shown. Empty: the envelope</source><translation>La que se muestra. Vacío: la envolvente</translation></message>
<message><source>In place of the truss: ultimate, service, cracks or deflected</source><translation>En lugar de la celosía: ultimate, service, cracks o deflected</translation></message>
<message><source>OUT OF DATE</source><translation>DESACTUALIZADO</translation></message>
</context><context><name>Workbench</name>
<message><source>Strut and Tie</source><translation>Bielas y tirantes</translation></message>
</context><context><name>QObject</name>
<message><source>Strut and Tie</source><translation>Bielas y tirantes</translation></message>
</context></TS>
