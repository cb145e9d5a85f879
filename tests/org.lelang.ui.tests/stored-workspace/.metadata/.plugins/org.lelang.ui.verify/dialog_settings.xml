<?xml version="1.0" encoding="UTF-8"?>
<section name="Workbench">
	<section name="/examples/Door.le">
		<item key="observer" value="Safety.le  (examples)"/>
		<item key="engine" value="auto"/>
		<item key="seconds" value="300"/>
		<list key="never">
			<item value="Crush"/>
		</list>
		<list key="assumed">
		</list>
	</section>
</section>
